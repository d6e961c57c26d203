namespace TinyUi;

/// <summary>A labelled box that Select ticks and clears.</summary>
/// <param name="label">The text beside the box.</param>
/// <param name="state">Whether it is ticked.</param>
public sealed class Checkbox(string? label, State<bool> state) : Control
{
    private readonly State<bool> _state = Guard.NotNull(state);

    /// <summary>The text beside the box.</summary>
    public string? Label { get; set => SetProperty(ref field, value); } = label;

    internal override string FocusText => Label ?? "";

    /// <inheritdoc/>
    protected override bool HandleKey(KeyPress key)
    {
        if (key.Key == Key.Select)
        {
            _state.Value = !_state.Value;
        }

        return key.Key == Key.Select;
    }

    /// <inheritdoc/>
    protected override Size Measure(Size available) => MeasureMarked(available, Label);

    /// <inheritdoc/>
    protected override void Paint(Canvas canvas, Size size) => PaintMarked(canvas, size, _state.Value ? Marks.BoxOn : Marks.BoxOff, Label);
}
