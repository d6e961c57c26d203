namespace TinyUi;

/// <summary>Tells the widgets that read something, from any thread, that it has changed.</summary>
internal sealed class Signal
{
    private readonly Lock _gate = new();
    private readonly List<Watcher> _watchers = [];

    /// <summary>Call before reading, so that a change in between is not missed.</summary>
    public void Track() => Watcher.Reader?.Watcher?.Watch(this);

    public void Raise()
    {
        lock (_gate)
        {
            foreach (Watcher watcher in _watchers)
            {
                watcher.Notify();
            }
        }
    }

    public void Add(Watcher watcher)
    {
        lock (_gate)
        {
            _watchers.Add(watcher);
        }
    }

    public void Remove(Watcher watcher)
    {
        lock (_gate)
        {
            _watchers.Remove(watcher);
        }
    }
}
