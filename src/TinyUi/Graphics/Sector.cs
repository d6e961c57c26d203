namespace TinyUi;

/// <summary>The directions between two angles, in degrees clockwise from 3 o'clock.</summary>
internal readonly struct Sector
{
    private readonly Point _from;
    private readonly Point _to;
    private readonly double _sweep;

    public Sector(double start, double sweep)
    {
        _sweep = Math.Abs(sweep);
        _from = Ray(Math.Min(start, start + sweep), 1 << 16);
        _to = Ray(Math.Max(start, start + sweep), 1 << 16);
    }

    /// <summary>The point at an angle and a distance. Rounding it makes drawing the same on every OS.</summary>
    public static Point Ray(double degrees, int length)
    {
        (double sin, double cos) = double.SinCosPi(degrees % 360 / 180);
        return new Point((int)Math.Round(Math.Round(cos * length, 6)), (int)Math.Round(Math.Round(sin * length, 6)));
    }

    public bool Contains(long x, long y)
    {
        bool afterStart = (_from.X * y) - (_from.Y * x) >= 0, beforeEnd = (x * _to.Y) - (y * _to.X) >= 0;
        return _sweep switch
        {
            >= 360 => true,
            >= 180 => afterStart || beforeEnd,

            // The two edges of a sliver can round to one line, whose far half is not in it.
            < 90 when (_from.X * x) + (_from.Y * y) < 0 => false,
            _ => afterStart && beforeEnd,
        };
    }
}
