namespace TinyUi;

/// <summary>A row that opens a screen: another menu, or any widget.</summary>
/// <param name="label">The text.</param>
/// <param name="screen">What to open.</param>
public sealed class SubmenuItem(string? label, Widget screen) : MenuItem(label)
{
    internal Widget Screen { get; } = Guard.NotNull(screen);

    internal override void Activate(App app) => app.Push(Screen);

    private protected override void Describe(RowContent row, Theme theme) => row.Mark = Marks.Chevron;
}
