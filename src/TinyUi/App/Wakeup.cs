namespace TinyUi;

/// <summary>Lets one thread sleep until another has something for it. A call that comes early is not lost.</summary>
internal sealed class Wakeup
{
    private readonly object _gate = new();
    private int _isSet;

    public void Set()
    {
        if (Interlocked.Exchange(ref _isSet, 1) == 0)
        {
            lock (_gate)
            {
                Monitor.Pulse(_gate);
            }
        }
    }

    public void Wait()
    {
        lock (_gate)
        {
            while (Interlocked.Exchange(ref _isSet, 0) == 0)
            {
                Monitor.Wait(_gate);
            }
        }
    }
}
