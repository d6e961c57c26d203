using TinyUi;

namespace CustomWidget;

/// <summary>A dial with a needle. It reads a state while painting, which is all that it takes to follow it.</summary>
internal sealed class Compass(State<int> degrees) : Widget
{
    protected override bool CanFocus => true;

    protected override Size Measure(Size available)
    {
        int side = Math.Min(available.Width, available.Height);
        return new Size(side, side);
    }

    protected override void Paint(Canvas canvas, Size size)
    {
        int radius = (Math.Min(size.Width, size.Height) - 1) / 2;
        using CanvasScope centered = canvas.Translate(size.Width / 2, (size.Height - 1) / 2);
        canvas.DrawCircle(0, 0, radius);
        canvas.FillPolygon([At(0, radius - 3), At(90, radius / 5), At(270, radius / 5)]);
        canvas.DrawPolygon([At(180, radius - 3), At(90, radius / 5), At(270, radius / 5)]);
    }

    protected override bool HandleKey(KeyPress key)
    {
        degrees.Value = (degrees.Value + 360 + (key.Change * (int)key.Stride(360))) % 360;
        return key.Change != 0;
    }

    private Point At(int angle, int length)
    {
        (double sin, double cos) = double.SinCosPi((degrees.Value + angle) / 180.0);
        return new Point((int)Math.Round(sin * length), (int)Math.Round(-cos * length));
    }
}
