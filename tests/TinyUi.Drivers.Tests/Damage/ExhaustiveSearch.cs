namespace TinyUi.Drivers.Tests;

/// <summary>
/// The true least cost of a change, by a shortest-path search over every documented sequence of
/// addressing commands and data bytes, in every mode and I2C framing. It shares no code with the planner.
/// </summary>
internal sealed class ExhaustiveSearch(int width, int pages, List<Point> changes, CostModel model)
{
    private const sbyte Unset = -1;

    // A range command has been paid for, and its arguments are chosen next. That spares every state an edge to every range.
    private const sbyte Choosing = -2;

    private readonly Dictionary<long, int> _costs = [];
    private readonly PriorityQueue<State, int> _queue = new();
    private int _limit;

    private enum Write : byte
    {
        None,
        Commands,
        Data,

        /// <summary>An I2C write in which another control byte may follow.</summary>
        Open,
    }

    /// <summary>The least cost from a mode with the pointer unknown, or null if it is over a limit.</summary>
    public int? LeastCost(AddressMode mode, int limit)
    {
        _limit = limit;
        Reach(new State((short)((1 << changes.Count) - 1), mode, Write.None, mode == AddressMode.Page ? Whole(width) : Axis.Unknown, Axis.Unknown), 0);
        while (_queue.TryDequeue(out State state, out int estimate))
        {
            if (state.Left == 0)
            {
                return estimate;
            }

            if (_costs[state.Key] + int.PopCount(state.Left) == estimate)
            {
                Expand(state, _costs[state.Key]);
            }
        }

        return null;
    }

    private static Axis Whole(int size) => new(0, (sbyte)(size - 1), Unset);

    private static IEnumerable<Axis> Ranges(int size) =>
        from first in Enumerable.Range(0, size) from last in Enumerable.Range(first, size - first) select new Axis((sbyte)first, (sbyte)last, (sbyte)first);

    private static (Axis Fast, Axis Slow) Advance(Axis fast, Axis slow) => (fast.Next(), fast.At == fast.Last ? slow.Next() : slow);

    private void Expand(State state, int cost)
    {
        if (state.Column.At == Choosing || state.Page.At == Choosing)
        {
            bool column = state.Column.At == Choosing;
            foreach (Axis range in Ranges(column ? width : pages))
            {
                Reach(column ? state with { Column = range } : state with { Page = range }, cost);
            }

            return;
        }

        foreach (AddressMode mode in (ReadOnlySpan<AddressMode>)[AddressMode.Horizontal, AddressMode.Vertical, AddressMode.Page])
        {
            if (mode != state.Mode && (mode != AddressMode.Page || state.Column with { At = Unset } == Whole(width)))
            {
                Send(state with { Mode = mode, Column = mode == AddressMode.Page ? Whole(width) : Axis.Unknown, Page = Axis.Unknown }, Write.Commands, 2, cost);
            }
        }

        for (sbyte at = 0; state.Mode == AddressMode.Page && at < width; at++)
        {
            Send(state with { Column = state.Column with { At = at } }, Write.Commands, 2, cost);
        }

        for (sbyte at = 0; state.Mode == AddressMode.Page && at < pages; at++)
        {
            Send(state with { Page = new Axis(at, at, at) }, Write.Commands, 1, cost);
        }

        if (state.Mode != AddressMode.Page)
        {
            Send(state with { Column = new Axis(0, 0, Choosing) }, Write.Commands, 3, cost);
            Send(state with { Page = new Axis(0, 0, Choosing) }, Write.Commands, 3, cost);
        }

        if (state.Column.At >= 0 && state.Page.At >= 0)
        {
            Send(AfterData(state), Write.Data, 1, cost);
        }
    }

    private State AfterData(State state)
    {
        int index = changes.IndexOf(new Point(state.Column.At, state.Page.At));
        (Axis column, Axis page) = (state.Column, state.Page);
        if (state.Mode == AddressMode.Horizontal)
        {
            (column, page) = Advance(column, page);
        }
        else if (state.Mode == AddressMode.Vertical)
        {
            (page, column) = Advance(page, column);
        }
        else
        {
            column = column.At == column.Last ? Whole(width) : column.Next();
        }

        return state with { Left = (short)(index < 0 ? state.Left : state.Left & ~(1 << index)), Column = column, Page = page };
    }

    private void Send(State state, Write kind, int bytes, int cost)
    {
        int opening = state.Write == Write.Open ? 0 : model.PerWrite, control = model.Framing == Framing.Prefixed ? 1 : 0;
        Reach(state with { Write = kind }, cost + bytes + (state.Write == kind ? 0 : opening + control));
        if (model.Framing == Framing.Prefixed)
        {
            Reach(state with { Write = Write.Open }, cost + opening + (2 * bytes));
        }
    }

    private void Reach(State state, int cost)
    {
        int estimate = cost + int.PopCount(state.Left);
        if (estimate <= _limit && cost < _costs.GetValueOrDefault(state.Key, int.MaxValue))
        {
            _costs[state.Key] = cost;
            _queue.Enqueue(state, estimate);
        }
    }

    private readonly record struct Axis(sbyte First, sbyte Last, sbyte At)
    {
        public static Axis Unknown => new(Unset, Unset, Unset);

        public int Key => (((First + 2) * 67) + Last + 2) * 67 + At + 2;

        public Axis Next() => this with { At = At == Last ? First : (sbyte)(At + 1) };
    }

    private readonly record struct State(short Left, AddressMode Mode, Write Write, Axis Column, Axis Page)
    {
        public long Key => (((((long)Page.Key * 1_000_003) + Column.Key) * 12) + ((int)Mode * 4) + (int)Write) * 1031 + Left;
    }
}
