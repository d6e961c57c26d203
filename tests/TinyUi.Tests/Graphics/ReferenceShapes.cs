namespace TinyUi.Tests;

/// <summary>Each shape as a question asked of every pixel: slow, and plainly right.</summary>
internal static class ReferenceShapes
{
    public delegate bool Shape(Int128 x, Int128 y);

    public static Shape Box(Int128 left, Int128 top, Int128 width, Int128 height, Int128 radius)
    {
        radius = Int128.Max(0, Int128.Min(radius, Int128.Min(width, height) / 2));
        return (x, y) =>
        {
            Int128 inX = Int128.Min(x - left, left + width - 1 - x), inY = Int128.Min(y - top, top + height - 1 - y);
            Int128 dx = Int128.Max(0, radius - inX), dy = Int128.Max(0, radius - inY);
            return inX >= 0 && inY >= 0 && (radius == 0 || (dx * dx) + (dy * dy) < (radius * radius) + radius);
        };
    }

    public static Shape Disc(Int128 x, Int128 y, Int128 radius) => Box(x - radius, y - radius, (2 * radius) + 1, (2 * radius) + 1, radius);

    public static Shape Outline(Shape shape) => (x, y) => shape(x, y) && !(shape(x - 1, y) && shape(x + 1, y) && shape(x, y - 1) && shape(x, y + 1));

    public static Shape Line(Point from, Point to)
    {
        (Int128 dx, Int128 dy) = ((long)to.X - from.X, (long)to.Y - from.Y);
        if (Int128.Abs(dy) > Int128.Abs(dx))
        {
            Shape turned = Line(new Point(from.Y, from.X), new Point(to.Y, to.X));
            return (x, y) => turned(y, x);
        }

        return dx < 0 ? Line(to, from)
            : (x, y) => x >= from.X && x <= to.X && y == from.Y + (dx == 0 ? 0 : Int128.Sign(dy) * (((2 * (x - from.X) * Int128.Abs(dy)) + dx) / (2 * dx)));
    }

    public static Shape Edges(Point[] points)
    {
        Shape[] lines = [.. points.Select((point, i) => Line(point, points[(i + 1) % points.Length]))];
        return (x, y) => lines.Any(line => line(x, y));
    }

    public static Shape Polygon(Point[] points)
    {
        Shape edges = Edges(points);
        return (x, y) => edges(x, y) || points.Where((point, i) => PassesAbove(point, points[(i + 1) % points.Length], x, y)).Count() % 2 == 1;
    }

    private static bool PassesAbove(Point a, Point b, Int128 x, Int128 y) => a.X > b.X ? PassesAbove(b, a, x, y)
        : a.X <= x && x < b.X && (x - a.X) * ((long)b.Y - a.Y) <= (y - a.Y) * ((long)b.X - a.X);
}
