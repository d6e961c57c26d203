using System.Reflection;

namespace TinyUi.Simulator;

/// <summary>Runs an app in a desktop window, through the real driver and an emulated panel.</summary>
public static class Desktop
{
    /// <summary>Whether a window can open: on Linux if an X11 or XWayland display answers, and on Windows and macOS outside SSH and services.</summary>
    public static bool IsAvailable => DesktopProbe.Problem is null;

    /// <summary>
    /// Opens the window, and returns when it is closed or Ctrl+C is pressed.
    /// Call it once, on the main thread: in top-level statements, before any <c>await</c>.
    /// </summary>
    /// <param name="build">
    /// Makes the first screen, and may set the app up. It is called with a new app for each restart, hot reload and extra panel,
    /// so it must make new widgets each time. What it or a handler throws is shown in the window.
    /// </param>
    /// <param name="panel">The panel to start with. <see cref="Panels.Ssd1306_128x64"/> by default.</param>
    /// <param name="scheme">The controls to start with.</param>
    /// <exception cref="ArgumentException">The panel is not one that its controller can drive, or there is no such scheme.</exception>
    /// <exception cref="InvalidOperationException">There is no desktop, or this process has already had its window.</exception>
    public static void Run(Func<App, Widget> build, Panel? panel = null, InputScheme scheme = InputScheme.Everything)
    {
        ArgumentNullException.ThrowIfNull(build);
        if (!Enum.IsDefined(scheme))
        {
            throw new ArgumentOutOfRangeException(nameof(scheme), scheme, "There is no such input scheme.");
        }

        panel ??= Panels.Ssd1306_128x64;

        // Refuses a bad panel before any window opens.
        _ = new EmulatedPanel(panel);
        WindowHost.Run(() => new SimulatorWindow(new Simulation(build, panel, scheme, Surroundings.Real))
        {
            Title = Assembly.GetEntryAssembly()?.GetName().Name is { } name ? $"{name} - TinyUi simulator" : "TinyUi simulator",
        });
    }
}
