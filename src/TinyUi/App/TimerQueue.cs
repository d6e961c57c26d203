namespace TinyUi;

/// <summary>Timers that run on the UI thread. Any thread may start or dispose one.</summary>
internal sealed class TimerQueue
{
    private readonly Lock _gate = new();
    private readonly List<Entry> _entries = [];
    private long _started;

    /// <summary>How many timers have been started.</summary>
    public long Started => Interlocked.Read(ref _started);

    public TimeSpan Due
    {
        get
        {
            lock (_gate)
            {
                return Earliest()?.Due ?? Deadline.Never;
            }
        }
    }

    public IDisposable Add(TimeSpan due, TimeSpan? period, Action action)
    {
        Entry entry = new(this, period, action) { Due = due, Number = Interlocked.Increment(ref _started) };
        lock (_gate)
        {
            _entries.Add(entry);
        }

        return entry;
    }

    /// <summary>Runs one that is due. Newer ones wait, so that a timer which starts itself anew cannot hold up the frame.</summary>
    public bool RunOne(TimeSpan now, long newest)
    {
        Entry? entry;
        lock (_gate)
        {
            entry = Earliest();
            if (entry is null || entry.Due > now || entry.Number > newest)
            {
                return false;
            }

            if (entry.Period is { } period)
            {
                // Late ticks are dropped, and the rest keep their rhythm.
                entry.Due = Deadline.After(now, Deadline.UntilNext(now - entry.Due, period));
            }
            else
            {
                _entries.Remove(entry);
            }
        }

        entry.Action();
        return true;
    }

    private Entry? Earliest()
    {
        Entry? earliest = null;
        foreach (Entry entry in _entries)
        {
            earliest = earliest is null || entry.Due < earliest.Due ? entry : earliest;
        }

        return earliest;
    }

    private sealed class Entry(TimerQueue queue, TimeSpan? period, Action action) : IDisposable
    {
        public TimeSpan Due { get; set; }

        public long Number { get; init; }

        public TimeSpan? Period => period;

        public Action Action => action;

        public void Dispose()
        {
            lock (queue._gate)
            {
                queue._entries.Remove(this);
            }
        }
    }
}
