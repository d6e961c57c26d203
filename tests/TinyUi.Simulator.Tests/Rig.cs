using Microsoft.Extensions.Time.Testing;

[assembly: Avalonia.Headless.AvaloniaTestApplication(typeof(TinyUi.Simulator.Tests.Rig))]
[assembly: Avalonia.Headless.AvaloniaTestIsolation(Avalonia.Headless.AvaloniaTestIsolationLevel.PerAssembly)]
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace TinyUi.Simulator.Tests;

using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Input;
using Avalonia.Media.Imaging;
using Avalonia.Platform;
using Avalonia.Threading;
using Avalonia.VisualTree;

/// <summary>A headless window, worked by keys and mouse, whose apps are stepped on fake time.</summary>
/// <remarks>One thread does everything, so "Real speed" must stay off: a paced write would wait for ever.</remarks>
internal sealed class Rig : IDisposable
{
    private readonly List<(App App, TaskCompletionSource Done)> _apps = [];

    public Rig(Func<App, Widget> build, Drivers.Panel? panel = null, InputScheme scheme = InputScheme.Everything)
        : this(surroundings => new SimulatorWindow(new Simulation(build, panel ?? Panels.Ssd1306_128x64, scheme, surroundings)))
    {
    }

    public Rig(Func<Surroundings, SimulatorWindow> create)
    {
        Window = create(new Surroundings(Time, Adopt, Folder, Errors));
        Window.Show();
        Step();
    }

    public FakeTimeProvider Time { get; } = new(new DateTimeOffset(2026, 1, 15, 9, 41, 0, TimeSpan.Zero));

    public string Folder { get; } = Directory.CreateTempSubdirectory("tinyui-").FullName;

    public StringWriter Errors { get; } = new();

    public SimulatorWindow Window { get; }

    public Simulation Simulation => Window.Simulation;

    public Module Module => Simulation.Active.Module;

    public TinyUi.Bitmap Picture => Module.Glass.Picture;

    public int RunningApps => _apps.Count(app => !app.Done.Task.IsCompleted);

    public IEnumerable<GlassView> Views => Window.GetVisualDescendants().OfType<GlassView>();

    /// <summary>All the text that is visible.</summary>
    public string Text => string.Join('\n', Window.GetVisualDescendants().OfType<TextBlock>()
        .Where(block => block.IsEffectivelyVisible).Select(block => block.Inlines is { Count: > 0 } runs ? runs.Text : block.Text));

    public static AppBuilder BuildAvaloniaApp() => SimulatorApplication.Configure().UseSkia().UseHeadless(new AvaloniaHeadlessPlatformOptions { UseHeadlessDrawing = false });

    /// <summary>Lets time pass, and brings the window up to date.</summary>
    public void Step(double seconds = 0.3)
    {
        for (int tick = 0; tick < seconds * 50; tick++)
        {
            Simulation.Poll();
            _apps.ToList().ForEach(Update);
            Time.Advance(TimeSpan.FromMilliseconds(20));
        }

        // The command list follows only every few refreshes.
        for (int refresh = 0; refresh < 10; refresh++)
        {
            Window.Refresh();
        }

        Window.UpdateLayout();
        Window.Refresh();
        Window.UpdateLayout();
    }

    public Control Find(string name) => Window.GetVisualDescendants().OfType<Control>().Single(control => AutomationProperties.GetName(control) == name);

    public Point Middle(Visual control) => control.TranslatePoint(new Rect(control.Bounds.Size).Center, Window)!.Value;

    public void Click(string name) => Click(Find(name));

    public void Click(Control control)
    {
        Window.MouseDown(Middle(control), MouseButton.Left);
        Window.MouseUp(Middle(control), MouseButton.Left);
        Step();
    }

    public void Pick(string name, string choice)
    {
        ComboBox box = (ComboBox)Find(name);
        Assert.Contains(choice, box.Items.Cast<string>());
        box.SelectedItem = choice;
        Step();
    }

    public void Tap(params PhysicalKey[] keys) => Array.ForEach(keys, key => Hold(key, 0));

    public void Hold(PhysicalKey key, double seconds)
    {
        Window.KeyPressQwerty(key, RawInputModifiers.None);
        Step(seconds);
        Window.KeyReleaseQwerty(key, RawInputModifiers.None);
        Step();
    }

    public WriteableBitmap Capture()
    {
        Dispatcher.UIThread.RunJobs();
        return Window.CaptureRenderedFrame()!;
    }

    /// <summary>Renders the window, and gives the colour in which any pixel of the panel came out.</summary>
    public Func<int, int, System.Drawing.Color> Render()
    {
        GlassView view = Views.Single();
        using WriteableBitmap frame = Capture();
        using ILockedFramebuffer buffer = frame.Lock();
        (byte[] bytes, int stride, int red) = (new byte[buffer.RowBytes * buffer.Size.Height], buffer.RowBytes, buffer.Format == PixelFormat.Rgba8888 ? 0 : 2);
        System.Runtime.InteropServices.Marshal.Copy(buffer.Address, bytes, 0, bytes.Length);
        return (x, y) =>
        {
            Point at = view.TranslatePoint(view.Locate(new Rectangle(x, y, 1, 1)).TopLeft, Window)!.Value;
            int index = ((int)at.Y * stride) + ((int)at.X * 4);
            return System.Drawing.Color.FromArgb(bytes[index + red], bytes[index + 1], bytes[index + 2 - red]);
        };
    }

    public void Dispose()
    {
        Window.Close();
        Directory.Delete(Folder, recursive: true);
    }

    private static void Update((App App, TaskCompletionSource Done) run)
    {
        if (!run.Done.Task.IsCompleted)
        {
            run.App.Update();
        }
    }

    private Task Adopt(App app, Func<Widget> build, CancellationToken stop)
    {
        app.Push(build());
        TaskCompletionSource done = new();
        _apps.Add((app, done));
        stop.Register(() =>
        {
            app.Stop();
            app.Update();

            // With no context, what awaits the run goes on at once.
            SynchronizationContext? outer = SynchronizationContext.Current;
            SynchronizationContext.SetSynchronizationContext(null);
            done.SetResult();
            SynchronizationContext.SetSynchronizationContext(outer);
        });
        return done.Task;
    }
}
