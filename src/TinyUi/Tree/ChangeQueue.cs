namespace TinyUi;

/// <summary>The widgets to repaint because their state changed, or their time has come.</summary>
internal sealed class ChangeQueue(Action wake)
{
    private readonly Lock _gate = new();
    private readonly List<Watcher> _timed = [];
    private List<Watcher> _incoming = [];
    private List<Watcher> _firing = [];

    public TimeSpan Due
    {
        get
        {
            TimeSpan due = Deadline.Never;
            foreach (Watcher watcher in _timed)
            {
                due = Deadline.Earlier(due, watcher.Due);
            }

            return due;
        }
    }

    /// <summary>The one member that any thread may call.</summary>
    public void Enqueue(Watcher watcher)
    {
        lock (_gate)
        {
            _incoming.Add(watcher);
        }

        wake();
    }

    public void Schedule(Watcher watcher, TimeSpan due)
    {
        if (watcher.Due == Deadline.Never && due != Deadline.Never)
        {
            _timed.Add(watcher);
        }

        watcher.Due = Deadline.Earlier(watcher.Due, due);
    }

    public void Unschedule(Watcher watcher)
    {
        if (watcher.Due != Deadline.Never)
        {
            watcher.Due = Deadline.Never;
            _timed.Remove(watcher);
        }
    }

    public void Fire(TimeSpan now)
    {
        lock (_gate)
        {
            (_incoming, _firing) = (_firing, _incoming);
        }

        foreach (Watcher watcher in _timed)
        {
            if (watcher.Due <= now)
            {
                _firing.Add(watcher);
            }
        }

        foreach (Watcher watcher in _firing)
        {
            watcher.Fire();
        }

        _firing.Clear();
    }
}
