using System.Runtime.InteropServices;

namespace TinyUi.Drivers;

public sealed partial class Oled
{
    private static readonly TimeSpan SignalCheck = TimeSpan.FromMilliseconds(250);

    private bool _poweredDown;
    private PosixSignalContext? _signal;

    /// <summary>Powers the panel down, which takes 100 ms, and closes what this display opened.</summary>
    public void Dispose()
    {
        lock (_busGate)
        {
            if (_status == OledStatus.Closed)
            {
                return;
            }

            _timer.Dispose();
            PowerDown();
            _connection.Dispose();
            SetStatus(OledStatus.Closed, null);
            ExitWatch.Remove(this);
        }

        CatchUp();
    }

    /// <summary>Powers down because the process is ending, or will unless a later handler cancels the signal.</summary>
    internal void PowerDownForExit(PosixSignalContext? signal)
    {
        lock (_busGate)
        {
            if (_status != OledStatus.Closed)
            {
                PowerDown();
                _signal = signal;
                Schedule(signal is null ? Timeout.InfiniteTimeSpan : SignalCheck);
            }
        }
    }

    // Nothing heals a panel after this, so a failed write is tried again.
    private void PowerDown()
    {
        if (_poweredDown)
        {
            return;
        }

        _poweredDown = true;
        for (int attempt = 1; attempt <= Attempts; attempt++)
        {
            try
            {
                _driver.Stop(isLastAttempt: attempt == Attempts);
                return;
            }
            catch (Exception error)
            {
                _lastError = error;
            }
        }
    }
}
