namespace TinyUi;

/// <summary>Brings work from other threads, and the rest of async handlers, to the UI thread.</summary>
internal sealed class Dispatcher(App app, Action wake) : SynchronizationContext
{
    private readonly Lock _gate = new();
    private readonly Queue<(SendOrPostCallback Work, object? State)> _queue = new();
    private bool _isClosed;

    public App App => app;

    public int Count
    {
        get
        {
            lock (_gate)
            {
                return _queue.Count;
            }
        }
    }

    public override SynchronizationContext CreateCopy() => this;

    public override void Post(SendOrPostCallback d, object? state)
    {
        lock (_gate)
        {
            if (_isClosed)
            {
                // An async handler that outlives the app still finishes, so that its finally blocks run.
                base.Post(d, state);
                return;
            }

            _queue.Enqueue((d, state));
        }

        wake();
    }

    public override void Send(SendOrPostCallback d, object? state)
    {
        app.VerifyAccess();
        d(state);
    }

    public bool RunOne()
    {
        (SendOrPostCallback Work, object? State) next;
        lock (_gate)
        {
            if (!_queue.TryDequeue(out next))
            {
                return false;
            }
        }

        next.Work(next.State);
        return true;
    }

    public void Close()
    {
        lock (_gate)
        {
            _isClosed = true;
            while (_queue.TryDequeue(out (SendOrPostCallback Work, object? State) left))
            {
                base.Post(left.Work, left.State);
            }
        }
    }
}
