using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;

namespace TinyUi.Simulator;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.ApplicationLifetimes;
using Avalonia.Threading;

/// <summary>Starts Avalonia on the thread that each system wants, and runs one window until it closes.</summary>
internal static class WindowHost
{
    private static int _runs;

    public static void Run(Func<SimulatorWindow> create)
    {
        if (DesktopProbe.Problem is { } problem)
        {
            throw new InvalidOperationException($"There is no desktop to open a window on: {problem}.");
        }

        if (OperatingSystem.IsMacOS() && Thread.CurrentThread.IsThreadPoolThread)
        {
            throw new InvalidOperationException("macOS opens windows only on the main thread. Call Desktop.Run before the first await.");
        }

        if (Interlocked.Increment(ref _runs) > 1)
        {
            throw new InvalidOperationException("Desktop.Run can be called only once in a process.");
        }

        if (!OperatingSystem.IsWindows())
        {
            RunHere(create);
            return;
        }

        // The clipboard needs a single-threaded apartment, which top-level statements cannot ask for.
        ExceptionDispatchInfo? failure = null;
        Thread thread = new(() =>
        {
            try
            {
                RunHere(create);
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }
        });
        thread.SetApartmentState(ApartmentState.STA);
        thread.Start();
        thread.Join();
        failure?.Throw();
    }

    private static void RunHere(Func<SimulatorWindow> create)
    {
        SynchronizationContext? outer = SynchronizationContext.Current;
        try
        {
            using ClassicDesktopStyleApplicationLifetime lifetime = new() { ShutdownMode = ShutdownMode.OnMainWindowClose };
            SetUp(lifetime);
            SimulatorWindow window = create();
            lifetime.MainWindow = window;
            int signals = 0;
            using PosixSignalRegistration interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal);
            using PosixSignalRegistration terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal);
            lifetime.Start();

            // A second signal takes its usual course, in case closing is stuck.
            void OnSignal(PosixSignalContext signal)
            {
                signal.Cancel = Interlocked.Increment(ref signals) == 1;
                Dispatcher.UIThread.Post(window.Close);
            }
        }
        finally
        {
            // Avalonia's context no longer runs anything, so an await after the window would never come back.
            SynchronizationContext.SetSynchronizationContext(outer);
        }
    }

    private static void SetUp(IApplicationLifetime lifetime)
    {
        try
        {
            // Without a compositor, a list in a window of its own would have white corners.
            SimulatorApplication.Configure().UsePlatformDetect().With(new X11PlatformOptions { OverlayPopups = true }).SetupWithLifetime(lifetime);
        }
        catch (Exception error) when (OperatingSystem.IsLinux() && error.GetBaseException() is DllNotFoundException missing)
        {
            throw new InvalidOperationException(
                $"The window needs libX11, libICE, libSM and fontconfig (on Debian: libx11-6 libice6 libsm6 libfontconfig1). {missing.Message.Split(". ")[0]}.", error);
        }
    }
}
