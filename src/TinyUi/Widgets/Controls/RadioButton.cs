namespace TinyUi;

/// <summary>One of several options. Those that share a state are a group.</summary>
/// <typeparam name="T">The type of the options.</typeparam>
/// <param name="label">The text beside the button.</param>
/// <param name="state">The chosen option.</param>
/// <param name="option">The option that this button chooses.</param>
public sealed class RadioButton<T>(string? label, State<T> state, T option) : Control
{
    private readonly State<T> _state = Guard.NotNull(state);

    /// <summary>The text beside the button.</summary>
    public string? Label { get; set => SetProperty(ref field, value); } = label;

    internal override string FocusText => Label ?? "";

    /// <inheritdoc/>
    protected override bool HandleKey(KeyPress key)
    {
        if (key.Key == Key.Select)
        {
            _state.Value = option;
        }

        return key.Key == Key.Select;
    }

    /// <inheritdoc/>
    protected override Size Measure(Size available) => MeasureMarked(available, Label);

    /// <inheritdoc/>
    protected override void Paint(Canvas canvas, Size size) =>
        PaintMarked(canvas, size, EqualityComparer<T>.Default.Equals(_state.Value, option) ? Marks.RadioOn : Marks.RadioOff, Label);
}
