namespace TinyUi;

/// <summary>The writes that take a controller to its next state. A planner reuses its plans.</summary>
internal sealed class Plan(RamLayout layout)
{
    private readonly Window[] _windows = new Window[layout.RamPages * ((layout.Width + 1) / 2)];
    private int _count;

    /// <summary>The state after the writes, and the source of their data.</summary>
    public RamImage Target { get; } = new(layout);

    public Span<Window> Windows => _windows.AsSpan(0, _count);

    /// <summary>The length of the start-line command that comes first, or 0 if the line stays.</summary>
    public int StartLineBytes { get; set; }

    public int Cost { get; private set; }

    public void Clear() => _count = 0;

    public void Add(in Window window) => _windows[_count++] = window;

    /// <summary>Works out the cost and the final mode, once the windows are in place.</summary>
    public void Price(CostModel model, AddressMode mode)
    {
        CostMeter meter = new(model);
        int lead = StartLineBytes, last = lead;
        for (int i = 0; i < _count; i++)
        {
            ref Window window = ref _windows[i];
            if (i > 0)
            {
                meter.Add(last);
            }

            meter.Add(lead + window.CommandBytes(mode));
            (lead, last, mode) = (0, window.Count, window.Mode);
        }

        Cost = meter.Finish(last);
        Target.Mode = mode;
    }
}
