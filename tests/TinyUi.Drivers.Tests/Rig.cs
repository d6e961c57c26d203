using Microsoft.Extensions.Time.Testing;
using TinyUi.Testing;

namespace TinyUi.Drivers.Tests;

/// <summary>An emulated panel on fake time, with a record of all that it was sent.</summary>
internal sealed class Rig : IDisposable
{
    private readonly StringWriter _capture = new();

    public Rig(Panel panel = null, BusKind bus = BusKind.I2c, int? maxWrite = null)
    {
        Glass = new EmulatedPanel(panel ?? Panels.Ssd1306_128x64, bus) { Capture = _capture, MaxWrite = maxWrite ?? BusCost.For(bus).MaxWrite };
        Glass.Violated += Violations.Add;
        Glass.CommandDecoded += command => Commands.Add(command.Split(':')[0]);
    }

    public EmulatedPanel Glass { get; }

    public FakeTimeProvider Time { get; } = new();

    public Oled Display { get; private set; }

    public List<string> Violations { get; } = [];

    /// <summary>Whole commands, as in "81 CF".</summary>
    public List<string> Commands { get; } = [];

    public string[] Lines => _capture.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public Rig Open(OledOptions options = null)
    {
        Display = Glass.Open((options ?? new OledOptions()) with { TimeProvider = Time });
        return this;
    }

    public void Forget()
    {
        _capture.GetStringBuilder().Clear();
        Commands.Clear();
        Violations.Clear();
    }

    /// <summary>Shows a frame, checks the glass and the rules, and gives the cost.</summary>
    public long Show(Canvas frame)
    {
        BusTraffic before = Glass.Traffic;
        Glass.LosePointer();
        Display.Show(frame);
        AssertShows(frame);
        Assert.Empty(Violations);
        return (Glass.Traffic - before).Cost;
    }

    public Canvas ShowNoise(int seed = 1)
    {
        Canvas frame = Frames.Noise(Display.Size, seed);
        Show(frame);
        return frame;
    }

    public void AssertShows(Canvas frame) => Pixels.Equal(frame.ToBitmap(), Glass.ToBitmap(Display.Rotation));

    /// <summary>Lets time pass in small steps, so that a timer set by a timer falls due when it would.</summary>
    public void Pass(double seconds)
    {
        for (int step = 0; step < Math.Round(seconds * 100); step++)
        {
            Time.Advance(TimeSpan.FromMilliseconds(10));
        }
    }

    public void Dispose() => Display?.Dispose();
}
