using System.Runtime.InteropServices;

namespace TinyUi.Drivers;

/// <summary>Powers the open panels down when the process ends without disposing them.</summary>
internal static class ExitWatch
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);
    private static readonly Lock Gate = new();
    private static readonly List<Oled> Displays = [];

    // Never disposed: handlers run newest first, and staying registered keeps this one behind the app's.
    private static readonly List<PosixSignalRegistration> Registrations = [];
    private static bool _watching;

    public static void Add(Oled display)
    {
        lock (Gate)
        {
            Displays.Add(display);
            if (!_watching)
            {
                _watching = true;
                Watch();
            }
        }
    }

    public static void Remove(Oled display)
    {
        lock (Gate)
        {
            Displays.Remove(display);
        }
    }

    private static void Watch()
    {
        AppDomain.CurrentDomain.ProcessExit += (_, _) => PowerDown(null);
        AppDomain.CurrentDomain.UnhandledException += (_, _) => PowerDown(null);
        try
        {
            foreach (PosixSignal signal in (ReadOnlySpan<PosixSignal>)[PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT])
            {
                Registrations.Add(PosixSignalRegistration.Create(signal, PowerDown));
            }
        }
        catch (PlatformNotSupportedException)
        {
            // Mobile systems and browsers have no signals to watch.
        }
    }

    private static void PowerDown(PosixSignalContext? signal)
    {
        if (signal is { Cancel: true })
        {
            return;
        }

        Oled[] displays;
        lock (Gate)
        {
            displays = [.. Displays];
        }

        // Each has a thread of its own, so that a write that hangs holds up neither the others nor the exit.
        Task.WaitAll([.. displays.Select(display => Task.Factory.StartNew(() => display.PowerDownForExit(signal), TaskCreationOptions.LongRunning))], Patience);
    }
}
