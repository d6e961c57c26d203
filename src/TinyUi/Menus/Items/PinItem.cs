namespace TinyUi;

/// <summary>A row with a secret number of a fixed length, typed on a keypad. It never shows.</summary>
/// <param name="label">The text.</param>
/// <param name="state">The digits.</param>
/// <param name="length">How many digits there are.</param>
public sealed class PinItem(string? label, State<string> state, int length = 4) : ValueItem<string>(label, state)
{
    private readonly int _length = length > 0 ? length : throw new ArgumentOutOfRangeException(nameof(length), length, "A PIN has at least one digit.");

    internal override void Activate(App app) => EditOnScreen(app, Keyboard.ForPin(Begin(""), _length));

    private protected override void Describe(RowContent row, Theme theme) => row.Value.Set(Keyboard.Masked(State.Value));
}
