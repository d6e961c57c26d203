namespace TinyUi;

/// <summary>Takes input from any thread. Every member only notes the event and its time, and returns.</summary>
public sealed class InputSink
{
    private readonly Lock _gate = new();
    private readonly Queue<RawInput> _events = new();
    private readonly Func<TimeSpan> _now;
    private readonly Action _wake;

    internal InputSink(TimeProvider timeProvider, Func<TimeSpan> now, Action wake) => (TimeProvider, _now, _wake) = (timeProvider, now, wake);

    /// <summary>The app's clock, for a source that debounces or polls.</summary>
    public TimeProvider TimeProvider { get; }

    /// <summary>Reports that a key went down.</summary>
    public void KeyDown(Key key) => Add(RawInputKind.Press, Known(key), 0);

    /// <summary>Reports that a key came up.</summary>
    public void KeyUp(Key key) => Add(RawInputKind.Release, Known(key), 0);

    /// <summary>Reports that a knob turned: clockwise when positive.</summary>
    public void Turn(int detents) => Add(RawInputKind.Turn, default, detents);

    /// <summary>Takes the next event that happened by a given time.</summary>
    internal bool TryTake(TimeSpan until, out RawInput input)
    {
        lock (_gate)
        {
            return _events.TryPeek(out input) && input.Time <= until && _events.TryDequeue(out input);
        }
    }

    private static Key Known(Key key) => key is >= Key.Up and <= Key.Back ? key : throw new ArgumentOutOfRangeException(nameof(key), key, "There is no such key.");

    private void Add(RawInputKind kind, Key key, int detents)
    {
        lock (_gate)
        {
            _events.Enqueue(new RawInput(kind, key, detents, _now()));
        }

        _wake();
    }
}

internal enum RawInputKind
{
    Press,
    Release,
    Turn,
}

internal readonly record struct RawInput(RawInputKind Kind, Key Key, int Detents, TimeSpan Time);
