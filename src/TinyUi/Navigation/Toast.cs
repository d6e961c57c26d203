namespace TinyUi;

/// <summary>A framed message at the foot of the screen, on a dark strip that hides whole rows of what is behind.</summary>
internal sealed class Toast : Widget
{
    private readonly Label _label;

    public Toast() => _label = AddChild(new Label("") { Wrap = true, TextAlignment = Alignment.Center });

    public string? Text
    {
        set => _label.Text = value;
    }

    private int Inset => Theme.Margin + 1;

    /// <summary>Takes whole menu rows at the foot of the screen, and keeps out of the band of two-colour glass.</summary>
    public void PlaceIn(Size screen)
    {
        (Rectangle band, Rectangle body) = (Tree!.ColorBand, new Rectangle(Point.Empty, screen));
        body = band.IsEmpty ? body
            : band.Width < band.Height ? (band.X > 0 ? body with { Width = band.X } : Rectangle.FromLTRB(band.Right, 0, screen.Width, screen.Height))
            : band.Y > 0 ? body with { Height = band.Y }
            : Rectangle.FromLTRB(0, band.Bottom, screen.Width, screen.Height);
        int firstRow = band.Y > 0 ? 0 : Theme.TitleHeight, highest = body.Bottom - MeasureOuter(body.Size).Height;
        int top = Math.Max(body.Top, highest < firstRow ? 0 : highest - ((highest - firstRow) % Theme.RowHeight));
        Place(Rectangle.FromLTRB(body.Left, top, body.Right, body.Bottom));
    }

    protected override Size Measure(Size available) => available with { Height = _label.MeasureOuter(available - new Size(2 * Inset, 5)).Height + 5 };

    protected override void Paint(Canvas canvas, Size size)
    {
        canvas.Covered?.Invoke(new Rectangle(Point.Empty, size));
        canvas.Clear();
        canvas.DrawRoundedRectangle(new Rectangle(0, 1, size.Width, size.Height - 1), 2);
    }

    private protected override void Arrange(Size size) => _label.Place(new Rectangle(Inset, 2, size.Width - (2 * Inset), size.Height - 3));
}
