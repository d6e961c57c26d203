namespace TinyUi;

/// <summary>A frame around a widget, which keeps clear of it and hides whatever is behind.</summary>
public sealed class Border : Widget
{
    /// <summary>Takes the content.</summary>
    public Border(Widget content) => AddChild(content);

    /// <summary>The radius of the corners.</summary>
    public int Radius { get; set => SetProperty(ref field, Guard.NotNegative(value)); } = 2;

    private Size Inset => new(Theme.Margin + 1, 2);

    /// <inheritdoc/>
    protected override Size Measure(Size available) => MeasureChildren(available - (2 * Inset)) + (2 * Inset);

    /// <inheritdoc/>
    protected override void Paint(Canvas canvas, Size size)
    {
        canvas.Covered?.Invoke(new Rectangle(Point.Empty, size));
        canvas.FillRoundedRectangle(new Rectangle(Point.Empty, size), Radius, Ink.Clear);
        canvas.DrawRoundedRectangle(new Rectangle(Point.Empty, size), Radius);
    }

    private protected override void Arrange(Size size) => Children[0].Place(new Rectangle((Point)Inset, size - (2 * Inset)));

    private protected override int CleanCutInside(int y, int tallest) => Content.Height <= tallest ? 0 : base.CleanCutInside(y, tallest);
}
