using System.Globalization;
using System.Text;

namespace TinyUi.Fonts;

/// <summary>Writes BDF 2.1. The same glyphs always give the same bytes.</summary>
internal static class BdfWriter
{
    private static readonly CultureInfo Plain = CultureInfo.InvariantCulture;

    public static void Write(Stream stream, Font font, SortedDictionary<int, Glyph> glyphs, string family)
    {
        int size = font is OutlineFont outline ? outline.Size : font.Height;
        StringBuilder text = new();
        AppendHeader(text, font, [.. glyphs.Values], SafeName(family), size);
        foreach ((int scalar, Glyph glyph) in glyphs)
        {
            text.Append(Plain, $"""
                STARTCHAR {(scalar > char.MaxValue ? "u" : "uni")}{scalar:X4}
                ENCODING {scalar}
                SWIDTH {((glyph.Advance * 1000) + (size / 2)) / size} 0
                DWIDTH {glyph.Advance} 0
                BBX {glyph.Width} {glyph.Height} {glyph.Left} {glyph.Top - glyph.Height}
                BITMAP

                """);
            AppendRows(text, glyph);
            text.Append("ENDCHAR\n");
        }

        stream.Write(Encoding.ASCII.GetBytes(text.Append("ENDFONT\n").ToString()));
    }

    private static void AppendHeader(StringBuilder text, Font font, Glyph[] glyphs, string family, int size)
    {
        int left = glyphs.Min(glyph => glyph.Left), right = glyphs.Max(glyph => glyph.Left + glyph.Width), descent = font.Height - font.Ascent;
        int averageWidth = (int)Math.Round(glyphs.Average(glyph => glyph.Advance) * 10);
        text.Append(Plain, $"""
            STARTFONT 2.1
            FONT -TinyUi-{family}-Medium-R-Normal--{size}-{size * 10}-72-72-P-{averageWidth}-ISO10646-1
            SIZE {size} 72 72
            FONTBOUNDINGBOX {Math.Max(right - left, 1)} {font.Height} {left} {-descent}
            STARTPROPERTIES 12
            FAMILY_NAME "{family}"
            PIXEL_SIZE {size}
            POINT_SIZE {size * 10}
            RESOLUTION_X 72
            RESOLUTION_Y 72
            SPACING "P"
            AVERAGE_WIDTH {averageWidth}
            CHARSET_REGISTRY "ISO10646"
            CHARSET_ENCODING "1"
            FONT_ASCENT {font.Ascent}
            FONT_DESCENT {descent}
            CAP_HEIGHT {font.CapHeight}
            ENDPROPERTIES
            CHARS {glyphs.Length}

            """);
    }

    private static void AppendRows(StringBuilder text, Glyph glyph)
    {
        for (int y = 0; y < glyph.Height; y++)
        {
            byte[] row = new byte[(glyph.Width + 7) / 8];
            for (int x = 0; x < glyph.Width; x++)
            {
                row[x / 8] |= (byte)(glyph[x, y] ? 0x80 >> (x % 8) : 0);
            }

            text.Append(Convert.ToHexString(row)).Append('\n');
        }
    }

    // A hyphen would end the field of the X name, a quote the property, and a line break the line.
    private static string SafeName(string name) =>
        string.Concat(name.Take(64).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : ' ')).Trim() is { Length: > 0 } safe ? safe : "Baked";
}
