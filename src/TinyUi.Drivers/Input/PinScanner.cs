namespace TinyUi.Drivers;

/// <summary>
/// Samples a device's pins on each edge or poll, for one app at a time. An event says only that it is time to look:
/// libgpiod's drivers raise each pin's events on its own thread and without a timestamp, so their order cannot be trusted.
/// </summary>
internal sealed class PinScanner : IDisposable
{
    private static readonly TimeSpan RetryInterval = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan LostAfter = TimeSpan.FromMilliseconds(100);

    private readonly Lock _gate = new();
    private readonly InputPins _pins;
    private readonly TimeSpan? _pollInterval;
    private Session? _session;
    private volatile Exception? _lastError;
    private bool _isDisposed;

    public PinScanner(ReadOnlySpan<(string Name, int Number)> pins, GpioInputOptions options, TimeSpan fallbackInterval)
    {
        Dictionary<int, string> names = [];
        int[] numbers = new int[pins.Length];
        foreach ((string name, int number) in pins)
        {
            ArgumentOutOfRangeException.ThrowIfNegative(number, name);
            numbers[names.Count] = number;
            if (!names.TryAdd(number, name))
            {
                throw new ArgumentException($"GPIO {number} is given for both {names[number]} and {name}. Each needs its own pin.", name);
            }
        }

        _pins = new InputPins(numbers, options, Scan);
        _pollInterval = _pins.HasEvents ? null : options.PollInterval ?? fallbackInterval;
    }

    public bool IsPolling => _pollInterval is not null;

    public Exception? LastError => _lastError;

    public IDisposable Connect(object owner, TimeProvider time, Contacts contacts)
    {
        lock (_gate)
        {
            ObjectDisposedException.ThrowIf(_isDisposed, owner);
            if (_session is not null)
            {
                throw new InvalidOperationException($"This {owner.GetType().Name} already gives input to an app. Pass it once, and stop that app before you run another.");
            }

            Session session = _session = new Session(this, time, contacts);
            Scan();
            return session;
        }
    }

    public void Dispose()
    {
        lock (_gate)
        {
            if (_isDisposed)
            {
                return;
            }

            _isDisposed = true;
            _session?.Dispose();
        }

        // Outside the lock, since a driver waits here for its event thread, which may be waiting for the lock.
        _pins.Dispose();
    }

    private void Scan()
    {
        lock (_gate)
        {
            if (_session is { } session)
            {
                // Timers count whole milliseconds, and one that is set for less would spin.
                TimeSpan? wait = Sample(session);
                session.Timer.Change(
                    wait is { } time ? TimeSpan.FromMilliseconds(Math.Max(1, Math.Ceiling(time.TotalMilliseconds))) : Timeout.InfiniteTimeSpan,
                    Timeout.InfiniteTimeSpan);
            }
        }
    }

    /// <summary>Returns the time until the next sample, or null to wait for an edge.</summary>
    private TimeSpan? Sample(Session session)
    {
        Span<bool> closed = stackalloc bool[session.Contacts.Count];
        TimeSpan now = session.Now;
        try
        {
            _pins.Read(closed);
        }
        catch (Exception error)
        {
            // Whatever escapes on a driver's or a timer's thread ends the process or the events.
            _lastError = error;
            session.FailingSince ??= now;
            if (now - session.FailingSince < LostAfter)
            {
                return RetryInterval;
            }

            // A key that was down when its bridge was unplugged must not repeat for ever.
            session.KnowsLevels = false;
            session.Contacts.Restart(now);
            return LostAfter;
        }

        if (!session.KnowsLevels)
        {
            session.Contacts.Restart(now);
        }

        (session.FailingSince, session.KnowsLevels) = (null, true);
        session.Contacts.Sample(closed, now);
        return _pollInterval ?? session.Contacts.Due - now;
    }

    private sealed class Session(PinScanner scanner, TimeProvider time, Contacts contacts) : IDisposable
    {
        private readonly long _epoch = time.GetTimestamp();

        public Contacts Contacts => contacts;

        public ITimer Timer { get; } = time.CreateTimer(_ => scanner.Scan(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);

        public TimeSpan Now => time.GetElapsedTime(_epoch);

        public TimeSpan? FailingSince { get; set; }

        public bool KnowsLevels { get; set; }

        public void Dispose()
        {
            lock (scanner._gate)
            {
                if (scanner._session == this)
                {
                    scanner._session = null;
                    Timer.Dispose();
                    contacts.Restart(Now);
                }
            }
        }
    }
}
