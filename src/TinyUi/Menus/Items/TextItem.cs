namespace TinyUi;

/// <summary>A row with a text, typed on an on-screen keyboard.</summary>
/// <param name="label">The text of the row.</param>
/// <param name="state">The text that is edited.</param>
public sealed class TextItem(string? label, State<string> state) : ValueItem<string>(label, state)
{
    /// <summary>The most characters that can be typed. 64 by default.</summary>
    public int MaxLength { get; set => field = Guard.NotNegative(value); } = 64;

    /// <summary>The characters on the keyboard. Null offers all of printable ASCII.</summary>
    public string? Characters { get; set; }

    /// <summary>Whether the text is a secret: it shows as dots, and an edit starts empty.</summary>
    public bool IsMasked { get; set => SetProperty(ref field, value); }

    internal override void Activate(App app) =>
        EditOnScreen(app, new Keyboard(Begin(IsMasked ? "" : State.Value ?? ""), KeyboardLayout.For(Characters), MaxLength) { IsMasked = IsMasked });

    private protected override void Describe(RowContent row, Theme theme) => row.Value.Set(IsMasked ? Keyboard.Masked(State.Value) : State.Value);
}
