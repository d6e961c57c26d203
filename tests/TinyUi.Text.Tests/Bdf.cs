using System.Globalization;
using System.Text;

namespace TinyUi.Text.Tests;

/// <summary>Makes BDF fonts.</summary>
internal static class Bdf
{
    public const string Sample = """
        STARTFONT 2.1
        COMMENT Größe STARTCHAR
        FONT -Test-Sample-Medium-R-Normal--5-50-72-72-P-40-ISO10646-1
        SIZE 5 72 72
        FONTBOUNDINGBOX 10 5 -1 -1
        STARTPROPERTIES 2
        FONT_ASCENT 4
        FONT_DESCENT 1
        ENDPROPERTIES
        CHARS 5
        STARTCHAR H
        ENCODING 72
        DWIDTH 4 0
        BBX 3 3 0 0
        BITMAP
        A0
        E0
        A0
        ENDCHAR
        STARTCHAR j
        ENCODING 106
        DWIDTH 2 0
        BBX 2 5 -1 -1
        BITMAP
        40
        00
        40
        40
        80
        ENDCHAR
        STARTCHAR unused
        ENCODING -1 65
        DWIDTH 2 0
        BBX 1 1 0 0
        BITMAP
        80
        ENDCHAR
        STARTCHAR wide
        ENCODING 128512
        DWIDTH 11 0
        BBX 10 2 0 1
        BITMAP
        FFC0
        8040
        ENDCHAR
        STARTCHAR space
        ENCODING 32
        DWIDTH 2 0
        BBX 0 0 0 0
        BITMAP
        ENDCHAR
        ENDFONT

        """;

    public static Font Load(string text) => Load(Encoding.UTF8.GetBytes(text));

    public static Font Load(byte[] bytes) => Font.Load(new MemoryStream(bytes), "test.bdf");

    /// <summary>A font in which each glyph is one column that spells its code, so that a drawn line can be read back.</summary>
    public static Font Spelling(IEnumerable<char> letters, string charset = "ISO10646-1")
    {
        StringBuilder text = new($"STARTFONT 2.1\nCHARSET_REGISTRY \"{charset[..charset.LastIndexOf('-')]}\"\nCHARSET_ENCODING \"{charset.Split('-')[^1]}\"\n");
        foreach (int code in letters.Distinct())
        {
            string rows = string.Concat(Enumerable.Range(0, 16).Select(bit => (code >> bit & 1) == 1 ? "80\n" : "00\n"));
            text.Append(CultureInfo.InvariantCulture, $"STARTCHAR c\nENCODING {code}\nDWIDTH 1 0\nBBX 1 16 0 0\nBITMAP\n{rows}ENDCHAR\n");
        }

        return Load(text.Append("ENDFONT").ToString());
    }

    /// <summary>The codes that a spelling font drew, from left to right.</summary>
    public static string Spell(this Font font, string text)
    {
        Bitmap line = font.Draw(text);
        return string.Concat(Enumerable.Range(0, line.Width).Select(x => (char)Enumerable.Range(0, 16).Sum(bit => line[x, bit] ? 1 << bit : 0)));
    }
}
