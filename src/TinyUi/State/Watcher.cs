namespace TinyUi;

/// <summary>What one widget's picture depends on: the state that it read, and a time. It lasts while the widget is in a tree.</summary>
internal sealed class Watcher(WidgetTree tree, Widget widget)
{
    [ThreadStatic]
    private static Widget? _reader;

    private readonly List<Signal> _signals = [];
    private int _notified;

    /// <summary>The widget that this thread is measuring or painting.</summary>
    public static Widget? Reader => _reader;

    public TimeSpan Due { get; set; } = Deadline.Never;

    public static ReaderScope ReadAs(Widget? reader)
    {
        ReaderScope scope = new(_reader);
        _reader = reader;
        return scope;
    }

    public void Watch(Signal signal)
    {
        if (!_signals.Contains(signal))
        {
            _signals.Add(signal);
            signal.Add(this);
        }
    }

    /// <summary>However often this is called between two frames, the widget is queued once.</summary>
    public void Notify()
    {
        if (Interlocked.Exchange(ref _notified, 1) == 0)
        {
            tree.Changes.Enqueue(this);
        }
    }

    public void Fire()
    {
        Interlocked.Exchange(ref _notified, 0);
        if (widget.Tree == tree)
        {
            widget.Repaint();
        }
    }

    /// <summary>Forgets everything. Measuring and painting again finds what still matters.</summary>
    public void Reset()
    {
        foreach (Signal signal in _signals)
        {
            signal.Remove(this);
        }

        _signals.Clear();
        tree.Changes.Unschedule(this);
    }

    internal readonly ref struct ReaderScope(Widget? outer) : IDisposable
    {
        public void Dispose() => _reader = outer;
    }
}
