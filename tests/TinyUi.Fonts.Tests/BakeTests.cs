using System.Text;
using static TinyUi.Fonts.Tests.TestFonts;

namespace TinyUi.Fonts.Tests;

public class BakeTests
{
    [Fact]
    public void The_file_is_plain_BDF_and_its_name_stays_a_name() => Assert.Equal("""
        STARTFONT 2.1
        FONT -TinyUi-My  font  x-Medium-R-Normal--5-50-72-72-P-20-ISO10646-1
        SIZE 5 72 72
        FONTBOUNDINGBOX 2 5 -1 -1
        STARTPROPERTIES 12
        FAMILY_NAME "My  font  x"
        PIXEL_SIZE 5
        POINT_SIZE 50
        RESOLUTION_X 72
        RESOLUTION_Y 72
        SPACING "P"
        AVERAGE_WIDTH 20
        CHARSET_REGISTRY "ISO10646"
        CHARSET_ENCODING "1"
        FONT_ASCENT 4
        FONT_DESCENT 1
        CAP_HEIGHT 3
        ENDPROPERTIES
        CHARS 1
        STARTCHAR uni006A
        ENCODING 106
        SWIDTH 400 0
        DWIDTH 2 0
        BBX 2 5 -1 -1
        BITMAP
        40
        00
        40
        40
        80
        ENDCHAR
        ENDFONT

        """, Encoding.ASCII.GetString(Bake(Bdf.Load(Bdf.Sample), "jj\r\nЖ", "My-\"font\"\nx")));

    [Fact]
    public void A_baked_font_draws_as_its_source_did()
    {
        // It has no pair that kerns.
        const string Text = "mind 21 ° C \u2126 e\u0301 j i";
        foreach (Font source in new[] { Inter(9), Inter(20), Font.Large, Font.Tiny.Scale(3), Font.Regular.WithFallback(Bdf.Load(Bdf.Sample)) })
        {
            Font baked = Bdf.Load(Bake(source, Text));
            Assert.Equal((source.Height, source.Ascent, source.CapHeight), (baked.Height, baked.Ascent, baked.CapHeight));
            Assert.Equal(source.Draw(Text).Lit(), baked.Draw(Text).Lit());
            Assert.False(baked.HasGlyph(new Rune('z')));
        }
    }

    [Fact]
    public void Arabic_brings_its_presentation_forms_and_brackets_their_mirror_images()
    {
        Font baked = Bdf.Load(Bake(Bdf.Spelling("()\u0628\uFE90\uFE91\uFE92"), "(\u0628"));
        Assert.Equal("\uFE90\uFE92\uFE91)", baked.Spell("(\u0628\u0628\u0628"));
    }

    [Fact]
    public void Nothing_is_written_if_the_font_could_not_be_read_back()
    {
        MemoryStream stream = new();
        Assert.Throws<ArgumentException>("characters", () => FontFile.Bake(stream, Font.Regular, "漢"));
        Assert.Throws<ArgumentException>("font", () => FontFile.Bake(stream, Font.Regular.Scale(200), "H"));
        Assert.Equal(0, stream.Length);
    }

    private static byte[] Bake(Font font, string characters, string family = "Test")
    {
        MemoryStream stream = new();
        FontFile.Bake(stream, font, characters, family);
        return stream.ToArray();
    }
}
