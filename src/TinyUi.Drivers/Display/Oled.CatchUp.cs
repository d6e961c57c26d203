using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace TinyUi.Drivers;

// What waits for the bus to be free: settings that found it busy, and events.
public sealed partial class Oled
{
    private readonly Lock _eventGate = new();
    private readonly ConcurrentQueue<OledStatusEventArgs> _events = new();
    private ExceptionDispatchInfo? _handlerFailure;

    private void SetStatus(OledStatus status, Exception? error)
    {
        if (_status != status)
        {
            _status = status;
            _events.Enqueue(new OledStatusEventArgs(status, error));
        }
    }

    // Whoever leaves the bus comes here, so a setting is never forgotten. Events are raised in order, off the bus.
    private void CatchUp()
    {
        if (_busGate.IsHeldByCurrentThread)
        {
            return;
        }

        Interlocked.MemoryBarrier();
        while (!ReferenceEquals(_handled, _wanted) && _busGate.TryEnter())
        {
            try
            {
                Send();
            }
            finally
            {
                _busGate.Exit();
            }
        }

        while (!_events.IsEmpty && !_eventGate.IsHeldByCurrentThread && _eventGate.TryEnter())
        {
            try
            {
                if (_events.TryDequeue(out OledStatusEventArgs? change))
                {
                    StatusChanged?.Invoke(this, change);
                }
            }
            finally
            {
                _eventGate.Exit();
            }
        }
    }

    // On a pool thread a handler's exception would end the process, so the next frame throws it instead.
    private void CatchUpInBackground()
    {
        try
        {
            CatchUp();
        }
        catch (Exception error)
        {
            Interlocked.CompareExchange(ref _handlerFailure, ExceptionDispatchInfo.Capture(error), null);
        }
    }

    private void ThrowHandlerFailure() => Interlocked.Exchange(ref _handlerFailure, null)?.Throw();
}
