using System.Runtime.CompilerServices;

namespace TinyUi;

/// <summary>The glyphs that a reader found in a file, by scalar, and the box that holds them all.</summary>
internal sealed class GlyphIndex
{
    public const int MaxGlyphs = 300_000;

    private const int BlockSize = 256, Scalars = 0x110000;

    // No glyph is at offset 0, so that marks an empty place.
    private readonly GlyphEntry[]?[] _blocks = new GlyphEntry[]?[Scalars / BlockSize];

    public static string TooMany => $"the font is over the limit of {MaxGlyphs} glyphs";

    public int Ascent { get; private set; }

    public int Descent { get; private set; }

    public int Overhang { get; private set; }

    public bool HasRightToLeft { get; private set; }

    /// <summary>Adds a glyph, unless its code is no scalar or is taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int scalar, in GlyphEntry entry)
    {
        if ((uint)scalar >= Scalars)
        {
            return;
        }

        ref GlyphEntry place = ref (_blocks[scalar / BlockSize] ??= new GlyphEntry[BlockSize])[scalar % BlockSize];
        if (place.Offset != 0)
        {
            return;
        }

        place = entry;
        HasRightToLeft = HasRightToLeft || Bidi.IsRightToLeft(scalar);
        if (entry.Width > 0 && entry.Height > 0)
        {
            (Ascent, Descent, Overhang) = (Math.Max(Ascent, entry.Top), Math.Max(Descent, entry.Height - entry.Top), Math.Max(Overhang, -entry.Left));
        }
    }

    public GlyphEntry? Find(int scalar) => _blocks[scalar / BlockSize]?[scalar % BlockSize] is { Offset: not 0 } entry ? entry : null;
}
