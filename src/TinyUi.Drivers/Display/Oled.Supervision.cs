namespace TinyUi.Drivers;

// Start-up, frames, retries and healing. The bus is touched only under _busGate.
public sealed partial class Oled
{
    private const int Attempts = 3;

    private static readonly TimeSpan FirstRetry = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan LongestRetry = TimeSpan.FromSeconds(5);

    private readonly Lock _busGate = new();
    private readonly Connection _connection;
    private readonly PanelDriver _driver;
    private readonly DriverMetrics _metrics;
    private readonly ITimer _timer;
    private readonly byte[] _frame;
    private Orientation _frameOrientation;
    private TimeSpan _retryDelay = FirstRetry;
    private volatile Settings _handled;
    private volatile OledStatus _status;
    private volatile Exception? _lastError;
    private bool _tickWaiting;

    private Oled(Panel panel, OledOptions options, Connection connection)
    {
        (Panel, _options, _connection) = (panel, options, connection);
        _handled = _wanted = new Settings(options.Rotation, panel.Contrast);
        _metrics = new DriverMetrics(panel);
        connection.Bus.Wrote = _metrics.CountWrite;
        _driver = new PanelDriver(panel, options, connection);
        _frame = new byte[Math.Max(panel.Width * PageLayout.PageCount(panel.Height), panel.Height * PageLayout.PageCount(panel.Width))];
        _frameOrientation = Orientation.Of(panel, options.Rotation);
        _timer = options.TimeProvider.CreateTimer(_ => OnTimer(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        lock (_busGate)
        {
            if (options.PowerDownOnExit)
            {
                ExitWatch.Add(this);
            }

            for (int attempt = 1; !TryStart() && attempt < Attempts; attempt++)
            {
                connection.Wait(10);
            }

            _events.Clear();
            if (_lastError is { } error && !connection.Bus.HasWritten && !options.AllowMissing)
            {
                Dispose();
                throw new IOException(connection.ExplainSilence(error), error);
            }
        }
    }

    private TimeSpan HealingInterval => _options.HealingPeriod == Timeout.InfiniteTimeSpan ? Timeout.InfiniteTimeSpan : _options.HealingPeriod / _driver.HealSteps;

    private void OnTimer()
    {
        // Ticks must not pile up behind a write that hangs. The timer repeats, so none is missed for long.
        if (Interlocked.Exchange(ref _tickWaiting, true))
        {
            return;
        }

        lock (_busGate)
        {
            Volatile.Write(ref _tickWaiting, false);
            bool ended = _status == OledStatus.Closed || (_poweredDown && _signal is not { Cancel: true });
            if (!ended && (_poweredDown || _status == OledStatus.Faulted))
            {
                _poweredDown = false;
                TryStart();
            }
            else if (!ended && _options.HealingPeriod != Timeout.InfiniteTimeSpan)
            {
                Heal();
            }
        }

        CatchUpInBackground();
    }

    // A bus may throw anything, and none of it may end the app: hence the catch-alls from here on.
    private bool TryStart()
    {
        try
        {
            _driver.Start(TakeState(), _frame);
        }
        catch (Exception error)
        {
            Fail(error);
            return false;
        }

        SetStatus(OledStatus.Connected, null);
        _retryDelay = FirstRetry;
        Schedule(HealingInterval);
        return true;
    }

    private void Heal()
    {
        try
        {
            _driver.Heal();
        }
        catch (Exception error)
        {
            Fail(error);
        }
    }

    private void Send()
    {
        PanelState state = TakeState();
        try
        {
            if (_status == OledStatus.Connected && !_poweredDown)
            {
                _driver.Update(state, _frame);
            }
        }
        catch (Exception error)
        {
            Fail(error);
        }
    }

    private void Fail(Exception error)
    {
        _lastError = error;
        _metrics.CountFault();
        SetStatus(OledStatus.Faulted, error);
        Schedule(_retryDelay);
        _retryDelay = _retryDelay * 2 < LongestRetry ? _retryDelay * 2 : LongestRetry;
    }

    private void Schedule(TimeSpan interval) => _timer.Change(interval, interval);

    private PanelState TakeState()
    {
        Settings settings = _handled = _wanted;
        Orientation orientation = Orientation.Of(Panel, settings.Rotation);
        if (orientation.FrameSize(Panel) == _frameOrientation.FrameSize(Panel))
        {
            _frameOrientation = orientation;
        }

        byte contrast = settings.Power == DisplayPower.Dimmed ? Math.Min(settings.Contrast, _options.DimmedContrast) : settings.Contrast;
        return new PanelState(_frameOrientation, contrast, settings.IsInverted, Awake: settings.Power != DisplayPower.Asleep);
    }
}
