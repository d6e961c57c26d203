namespace TinyUi;

/// <summary>Where a glyph's pixels are in a file, and its box. The terms are those of <see cref="Glyph"/>.</summary>
internal readonly record struct GlyphEntry(int Offset, int Width, int Height, int Left, int Top, int Advance)
{
    public const int MaxSide = 1024;

    public static string Limits => $"a glyph's size and advance are from 0 to {MaxSide} pixels, and its offsets within {MaxSide}";

    public bool IsWithinLimits =>
        (uint)Width <= MaxSide && (uint)Height <= MaxSide && (uint)Advance <= MaxSide && Left is >= -MaxSide and <= MaxSide && Top - Height is >= -MaxSide and <= MaxSide;
}
