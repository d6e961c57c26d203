namespace TinyUi;

/// <summary>An 8x8 tile that a fill repeats from the origin. The default is solid.</summary>
public readonly record struct Pattern
{
    // Stored as the pixels left out, so that default(Pattern) is solid. One byte a column.
    private readonly ulong _holes;

    private Pattern(ulong columns) => _holes = ~columns;

    /// <summary>Every second pixel.</summary>
    public static Pattern Checker => new(0xAA55AA55AA55AA55);

    /// <summary>Every fourth pixel.</summary>
    public static Pattern Dots => new(0x0055005500550055);

    /// <summary>Thin lines that rise to the right.</summary>
    public static Pattern Hatch => new(0x1122448811224488);

    internal bool IsSolid => _holes == 0;

    internal Pattern Inverse => new(_holes);

    /// <summary>Reads a tile drawn as for <see cref="Bitmap.Parse"/>. Each side is 1, 2, 4 or 8 pixels.</summary>
    /// <exception cref="FormatException">The art is malformed, or of another size.</exception>
    public static Pattern Parse(string art)
    {
        Bitmap tile = Bitmap.Parse(art);
        if (tile.Width is not (1 or 2 or 4 or 8) || tile.Height is not (1 or 2 or 4 or 8))
        {
            throw new FormatException($"A pattern's sides are 1, 2, 4 or 8 pixels, but this one is {tile.Width}x{tile.Height}.");
        }

        ulong columns = 0;
        for (int bit = 0; bit < 64; bit++)
        {
            columns |= tile[bit / 8 % tile.Width, bit % 8 % tile.Height] ? 1UL << bit : 0;
        }

        return new Pattern(columns);
    }

    internal byte Column(int x) => (byte)(~_holes >> ((x & 7) * 8));
}
