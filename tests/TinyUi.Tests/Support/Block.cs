namespace TinyUi.Tests;

/// <summary>A solid widget of a given size that counts how often it is measured and painted.</summary>
internal sealed class Block(int width, int height) : Widget
{
    public Size Wanted { get; set => SetProperty(ref field, value); } = new(width, height);

    public Ink Ink { get; set => SetProperty(ref field, value); }

    public int Measures { get; private set; }

    public int Paints { get; private set; }

    protected override Size Measure(Size available)
    {
        Measures++;
        return Wanted;
    }

    protected override void Paint(Canvas canvas, Size size)
    {
        Paints++;
        canvas.FillRectangle(new Rectangle(Point.Empty, size), Ink);
    }
}
