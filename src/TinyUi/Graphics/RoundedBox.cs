namespace TinyUi;

/// <summary>A rectangle with round corners, read a column at a time. A circle is one that is all corners.</summary>
internal readonly struct RoundedBox(long left, long top, long width, long height, long radius)
{
    public long Left => left;

    public long Top => top;

    public long Right => left + width;

    public long Bottom => top + height;

    public bool IsEmpty => width <= 0 || height <= 0;

    public long Radius { get; } = Math.Max(0, Math.Min(radius, Math.Min(width, height) / 2));

    public static RoundedBox Circle(long x, long y, long radius) => new(x - radius, y - radius, (2 * radius) + 1, (2 * radius) + 1, radius);

    /// <summary>How many rows the corners take from each end of a column: all of them outside the box.</summary>
    public long Inset(long x)
    {
        long fromEdge = Math.Min(x - Left, Right - 1 - x);
        if (fromEdge < 0 || fromEdge >= Radius)
        {
            return fromEdge < 0 ? Math.Max(height, 0) : 0;
        }

        // A pixel is inside when dx² + dy² < r² + r, which gives the familiar small circles.
        long dx = Radius - fromEdge, room = (Radius * Radius) + Radius - 1 - (dx * dx);
        long dy = (long)Math.Sqrt(room);
        dy += (dy + 1) * (dy + 1) <= room ? 1 : dy * dy > room ? -1 : 0;
        return Radius - dy;
    }

    /// <summary>How many rows from each end of a column the outline stops.</summary>
    public long OutlineInset(long x) => Math.Max(Inset(x) + 1, Math.Max(Inset(x - 1), Inset(x + 1)));
}
