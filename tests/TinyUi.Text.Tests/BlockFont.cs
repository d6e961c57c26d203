namespace TinyUi.Text.Tests;

/// <summary>Stands for a font file: each of its characters is a solid block 4 wide and 10 high, 2 rows of it below the baseline.</summary>
internal sealed class BlockFont(string characters, int left = 0, int advance = 5) : BitmapFont(10, 8, 8, Math.Max(-left, 0))
{
    private readonly Glyph _block = new([0xFF, 0xFF, 0xFF, 0xFF, 3, 3, 3, 3], 4, 10, left, 8, advance, left + 4);

    public int Lookups { get; private set; }

    internal override Glyph? Find(int scalar)
    {
        Lookups++;
        return scalar <= char.MaxValue && characters.Contains((char)scalar) ? _block : null;
    }
}
