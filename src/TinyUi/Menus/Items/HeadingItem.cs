namespace TinyUi;

/// <summary>A row that names the items under it. The selection passes over it.</summary>
/// <param name="label">The text. Without one, the row is a plain dotted line.</param>
public sealed class HeadingItem(string? label) : MenuItem(label)
{
    internal override bool IsSelectable => false;

    private protected override void Describe(RowContent row, Theme theme) => row.IsHeading = true;
}
