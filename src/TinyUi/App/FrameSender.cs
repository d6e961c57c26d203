namespace TinyUi;

/// <summary>Talks to the display on a thread of its own, so that a slow or stuck bus never holds back input.</summary>
internal sealed class FrameSender : IDisposable
{
    private readonly Wakeup _work = new();
    private readonly Thread _thread;
    private DisplayJob _job;
    private volatile bool _isBusy;
    private volatile bool _isStopping;

    public FrameSender(Action<DisplayJob> send, Action done)
    {
        _thread = new Thread(() => Run(send, done)) { Name = "TinyUi display", IsBackground = true };
        _thread.Start();
    }

    /// <summary>While this is true the frame's canvas is being read, and must not be painted.</summary>
    public bool IsBusy => _isBusy;

    public void Send(DisplayJob job)
    {
        _job = job;
        _isBusy = true;
        _work.Set();
    }

    public void Dispose()
    {
        _isStopping = true;
        _work.Set();
        _thread.Join();
    }

    private void Run(Action<DisplayJob> send, Action done)
    {
        while (!_isStopping || _isBusy)
        {
            _work.Wait();
            if (_isBusy)
            {
                send(_job);
                _isBusy = false;
                done();
            }
        }
    }
}
