using System.Text;

namespace TinyUi.Fonts.Tests;

/// <summary>Makes a KOI8-R font in PCF, in any layout.</summary>
internal sealed record PcfFile(bool BigEndian = true, bool LeftBitIsHigh = true, int Padding = 4, int Unit = 1, bool Compressed = true)
{
    public const string Line = "jЖ";

    public const string Picture = """
        .#.#........#......##
        ....#######.#.##.#..#
        .#...................
        #....................
        """;

    private static readonly (int Code, int Left, int Top, int Advance, Bitmap Art)[] Glyphs =
        [('j', -1, 3, 2, Bitmap.Parse(".#\n..\n.#\n#.")), (0xF6, 0, 3, 19, Bitmap.Parse("#........#......##\n.#######.#.##.#..#"))];

    private int Format => int.Log2(Padding) | (BigEndian ? 4 : 0) | (LeftBitIsHigh ? 8 : 0) | (int.Log2(Unit) << 4);

    public byte[] ToBytes()
    {
        byte[] strings = Encoding.ASCII.GetBytes("CHARSET_REGISTRY\0KOI8\0CHARSET_ENCODING\0R\0");
        int[][] metrics = [.. Glyphs.Select(glyph => new[] { glyph.Left, glyph.Left + glyph.Art.Width, glyph.Advance, glyph.Top, glyph.Art.Height - glyph.Top })];
        byte[] first = Rows(Glyphs[0].Art), pixels = [.. first, .. Rows(Glyphs[1].Art), .. new byte[8]];
        pixels = BigEndian == LeftBitIsHigh ? pixels : [.. pixels[..^(pixels.Length % Unit)].Chunk(Unit).SelectMany(unit => unit.Reverse())];
        (int Type, int Format, byte[] Body)[] tables =
        [
            (1, Format, [.. Numbers(4, 2, 0), 1, .. Numbers(4, 17, 22), 1, .. Numbers(4, 39), 0, 0, .. Numbers(4, strings.Length), .. strings]),
            (4, Format | (Compressed ? 0x100 : 0), Compressed
                ? [.. Numbers(2, 2), .. metrics.SelectMany(values => values).Select(value => (byte)(value + 0x80))]
                : [.. Numbers(4, 2), .. metrics.SelectMany(values => Numbers(2, [.. values, 0]))]),
            (8, Format, [.. Numbers(4, [2, 0, first.Length, .. Enumerable.Range(0, 4).Select(pad => 1 << pad == Padding ? pixels.Length : 0)]), .. pixels]),
            (0x20, Format, Numbers(2, [0x60, 0xFF, 0, 0, 0, .. Enumerable.Range(0x60, 0xA0).Select(code => Array.FindIndex(Glyphs, glyph => glyph.Code == code))])),
            (2, Format, [.. new byte[8], .. Numbers(4, 3, 1)]),
        ];

        PcfFile little = new(BigEndian: false);
        List<byte> header = [1, .. "fcp"u8, .. little.Numbers(4, tables.Length)], data = [];
        foreach ((int type, int format, byte[] body) in tables)
        {
            header.AddRange(little.Numbers(4, type, format, body.Length + 4, 8 + (tables.Length * 16) + data.Count));
            data.AddRange([.. little.Numbers(4, format), .. body]);
        }

        return [.. header, .. data];
    }

    private byte[] Rows(Bitmap art)
    {
        int stride = (art.Width + (Padding * 8) - 1) / (Padding * 8) * Padding;
        byte[] rows = new byte[stride * art.Height];
        art.Lit().ForEach(at => rows[(at.Y * stride) + (at.X / 8)] |= (byte)(LeftBitIsHigh ? 0x80 >> (at.X % 8) : 1 << (at.X % 8)));
        return rows;
    }

    private byte[] Numbers(int size, params int[] values) => [.. values.SelectMany(value => Enumerable.Range(0, size).Select(i => (byte)(value >> (8 * (BigEndian ? size - 1 - i : i)))))];
}
