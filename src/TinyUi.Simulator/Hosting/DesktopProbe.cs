using System.Runtime.InteropServices;

namespace TinyUi.Simulator;

/// <summary>Finds out whether a window can open, without starting Avalonia.</summary>
internal static class DesktopProbe
{
    private const string Xlib = "libX11.so.6";

    private static readonly Lazy<string?> Result = new(Probe);

    /// <summary>Why there is no desktop, or null if there is one.</summary>
    public static string? Problem => Result.Value;

    private static string? Probe()
    {
        if (OperatingSystem.IsWindows() || OperatingSystem.IsMacOS())
        {
            return !Environment.UserInteractive ? "this process is a service"
                : Environment.GetEnvironmentVariable("SSH_CONNECTION") is { Length: > 0 } ? "this is an SSH session"
                : null;
        }

        if (Environment.GetEnvironmentVariable("DISPLAY") is not { Length: > 0 } display)
        {
            return "DISPLAY is not set";
        }

        try
        {
            // The connection stays open, because an X server may reset when its last client leaves.
            _ = XInitThreads();
            return XOpenDisplay(0) == 0 ? $"the X display {display} does not answer" : null;
        }
        catch (DllNotFoundException)
        {
            return $"{Xlib} is not installed";
        }
    }

    [DllImport(Xlib)]
    private static extern int XInitThreads();

    [DllImport(Xlib)]
    private static extern nint XOpenDisplay(nint name);
}
