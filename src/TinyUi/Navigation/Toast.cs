namespace TinyUi;

/// <summary>A framed message at the foot of the screen, on a dark strip that hides whole rows of what is behind.</summary>
internal sealed class Toast : Widget
{
    private readonly Label _label;

    public Toast()
    {
        VerticalAlignment = Alignment.End;
        _label = AddChild(new Label("") { Wrap = true, TextAlignment = Alignment.Center });
    }

    public string? Text
    {
        set => _label.Text = value;
    }

    // On two-colour glass turned upside down, the toast stays above the band.
    private int Lift => Tree!.ColorBand is { Y: > 0 } band ? Tree.Canvas.Height - band.Y : 0;

    protected override Size Measure(Size available)
    {
        int rows = Theme.RowHeight, room = available.Height - Lift;
        Size text = _label.MeasureOuter(new Size(available.Width - (2 * (Theme.Margin + 1)), room - 5));
        return available with { Height = Math.Min(room, (text.Height + 5 + rows - 1) / rows * rows) + Lift };
    }

    protected override void Paint(Canvas canvas, Size size)
    {
        canvas.FillRectangle(new Rectangle(0, 0, size.Width, size.Height - Lift), Ink.Clear);
        canvas.DrawRoundedRectangle(Box(size), 2);
    }

    private protected override void Arrange(Size size)
    {
        Rectangle box = Box(size);
        _label.Place(new Rectangle(box.X + Theme.Margin + 1, box.Y + 1, box.Width - (2 * (Theme.Margin + 1)), box.Height - 2));
    }

    private Rectangle Box(Size size) => new(0, 1, size.Width, size.Height - Lift - 1);
}
