namespace TinyUi.Simulator;

internal enum LineKind
{
    Heading,
    Command,
    Data,
    Problem,
}

internal readonly record struct LogLine(LineKind Kind, string Text);

/// <summary>The recent past of a bus: the costs of frames, the last frame's windows and the decoded commands, all oldest first.</summary>
internal sealed record BusHistory(IReadOnlyList<int> Costs, IReadOnlyList<Rectangle> Windows, IReadOnlyList<LogLine> Lines, long Frames);

/// <summary>Collects what crosses a bus, from any thread.</summary>
internal sealed class BusLog
{
    public const int KeptFrames = 56;
    private const int KeptLines = 300;

    private readonly Lock _gate = new();
    private readonly Queue<int> _costs = new();
    private readonly Queue<LogLine> _lines = new();
    private Rectangle[] _windows = [];
    private long _frames;
    private BusHistory? _history;

    /// <summary>The same instance until something is added.</summary>
    public BusHistory History
    {
        get
        {
            lock (_gate)
            {
                return _history ??= new BusHistory([.. _costs], _windows, [.. _lines], _frames);
            }
        }
    }

    public void Add(LogLine line)
    {
        lock (_gate)
        {
            Keep(_lines, line, KeptLines);
            _history = null;
        }
    }

    public void AddFrame(int cost, IEnumerable<Rectangle> windows, IEnumerable<LogLine> lines)
    {
        lock (_gate)
        {
            Keep(_costs, cost, KeptFrames);
            _windows = [.. windows];
            Add(new LogLine(LineKind.Heading, $"Frame {++_frames}, {cost:N0} bytes"));
            foreach (LogLine line in lines)
            {
                Add(line);
            }
        }
    }

    private static void Keep<T>(Queue<T> queue, T item, int most)
    {
        queue.Enqueue(item);
        if (queue.Count > most)
        {
            queue.Dequeue();
        }
    }
}
