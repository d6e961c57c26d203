using Avalonia.Input;
using Microsoft.Extensions.Time.Testing;

namespace TinyUi.Simulator.Tests;

public sealed class BusTests
{
    private readonly Sample _app = new();

    [AvaloniaFact]
    public void The_figures_are_the_emulated_panels_own_and_leave_healing_out()
    {
        using Rig rig = new(_app.Build);
        long before = rig.Module.Panel.Traffic.Cost;
        rig.Simulation.Controls.Turn(1);
        rig.Step(0.02);
        long cost = rig.Module.Panel.Traffic.Cost - before;
        Assert.InRange(cost, 1, 600);
        Assert.Contains($"Last frame\n{cost} B\n{cost * 0.0225:0.0} ms", rig.Text);
        Assert.Contains($"Full frame\n{1036:N0} B\n{23.3} ms", rig.Text);
        rig.Click("Pause");
        Assert.Contains($"Frame 2, {cost} bytes", rig.Text);
        Assert.Matches("8D 14 +charge pump", rig.Text);

        rig.Pick("Speed", "100 kHz");
        Assert.Contains($"{93.2} ms", rig.Text);
        rig.Step(1);
        BusHistory idle = rig.Module.Log.History;
        before = rig.Module.Panel.Traffic.Cost;
        rig.Step(5);
        Assert.True(rig.Module.Panel.Traffic.Cost > before);
        Assert.Same(idle, rig.Module.Log.History);
    }

    [AvaloniaTheory]
    [InlineData("I2C")]
    [InlineData("SPI")]
    public void A_panel_that_is_plugged_back_shows_what_happened_meanwhile(string bus)
    {
        using Rig rig = new(_app.Build);
        rig.Pick("Bus", bus);
        rig.Tap(PhysicalKey.ArrowDown);
        Bitmap expected = rig.Picture;
        rig.Tap(PhysicalKey.ArrowUp);

        rig.Click("Unplug");
        rig.Tap(PhysicalKey.ArrowDown);
        Assert.False(rig.Picture.Pages.ContainsAnyExcept((byte)0));
        rig.Click("Unplug");
        rig.Step(8);
        Assert.Equal(expected, rig.Picture);
        Assert.Contains("The picture was right again", rig.Text);
        rig.Step(15);
        Assert.DoesNotContain("The picture was right again", rig.Text);
    }

    [AvaloniaFact]
    public void Noise_shows_and_heals()
    {
        using Rig rig = new(_app.Build);
        Bitmap expected = rig.Picture;
        rig.Click("Noise");
        Assert.NotEqual(expected, rig.Picture);
        Assert.Contains("recovering", rig.Text);
        rig.Step(8);
        Assert.Equal(expected, rig.Picture);
        Assert.DoesNotContain("recovering", rig.Text);
    }

    [Theory]
    [InlineData(true, 100_000, 0.09)]
    [InlineData(true, 400_000, 0.0225)]
    [InlineData(false, 100_000, 0)]
    public void At_real_speed_a_full_frame_takes_its_bus_time(bool isPaced, int hertz, double millisecondsPerByte)
    {
        HurriedClock time = new();
        using Module module = new(new Setup(Panels.Ssd1306_128x64, BusKind.I2c, hertz), time) { IsPaced = isPaced };
        Canvas frame = new(128, 64);
        frame.FillRectangle(new Rectangle(0, 0, 128, 64));
        (long start, long before) = (time.GetTimestamp(), module.Panel.Traffic.Cost);
        module.Show(frame);

        // Timers count whole milliseconds.
        Assert.Equal((module.Panel.Traffic.Cost - before) * millisecondsPerByte, time.GetElapsedTime(start).TotalMilliseconds, tolerance: 1);
        Assert.True(module.Glass.Picture[127, 63]);
    }

    /// <summary>Passes every wait at once.</summary>
    private sealed class HurriedClock : FakeTimeProvider
    {
        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
        {
            ITimer timer = base.CreateTimer(callback, state, dueTime, period);
            if (dueTime > TimeSpan.Zero)
            {
                Advance(dueTime);
            }

            return timer;
        }
    }
}
