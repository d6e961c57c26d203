using System.Text;
using TinyUi.Testing;

namespace TinyUi.Imaging.Tests;

public class TextFormatTests
{
    private const string Art = "#.......#\n.##......";
    private const string Plain = "#define a_width 9\n#define a_height 2\nstatic char a_bits[] = {\n  0x01, 0x01, 0x06, 0x00 };\n";

    [Theory]
    [InlineData(Plain)]
    [InlineData("/* #define b_width 1 { */\r\n#define a_width 9 // wide\r\n#define a_height 2\r\n#define a_x_hot 1\r\n#define a_y_hot -1\r\nunsigned char a_bits[]={0x01,0XFF,0x06,0xfe,};")]
    [InlineData("#include <Arduino.h>\n#define LOGO_HEIGHT (2)\n# define LOGO_WIDTH 9u\nconst uint8_t logo[4] U8X8_PROGMEM = { 1, 0b1, /* row 2 */ 06, 0 };")]
    [InlineData("#define my short-été_width 9\r#define my short-été_height 2\rstatic char my short-été_bits[] = {1,\u00A01,\u00A06,\u00A00};")]
    [InlineData("#define a_width 9\n#define a_height 2\nstatic unsigned short a_bits[] = { 0x0101, 0x0006 };")]
    [InlineData(Plain + "#define mask_width 1\n#define mask_height 1\nchar mask_bits[] = {1};")]
    public void The_set_bits_of_an_xbm_are_lit_whoever_wrote_it(string text) => Pixels.Equal(Art, ReadXbm(Encoding.UTF8.GetBytes(text)));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    public void Text_may_be_in_any_unicode_encoding(string name, bool marked)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        Assert.All([Plain, "P1\n9 2\n011111110\n100111111\n"], text => Pixels.Equal(Art, Samples.Read([.. marked ? encoding.Preamble : [], .. encoding.GetBytes(text)])));
    }

    [Theory]
    [InlineData("", "line 1: the file is empty")]
    [InlineData("hello", "line 1: this is not an XBM picture")]
    [InlineData("#define a_width 8\nchar a[] = {1};", "line 2: '#define NAME_height' must come before the pixels")]
    [InlineData("\n#define a_width 99999999999\n", "line 2: the width must be a number from 1 to 16384")]
    [InlineData("#define a_width 8\n#define a_height 2\n{1,\n0x100}", "line 4: a value must be a number from 0 to 0xFF")]
    [InlineData("#define a_width 8\n#define a_height 2\n{1, 2, 3}", "line 3: 8x2 pixels need 2 values, and there are 3")]
    [InlineData("#define a_width 8\n#define a_height 2\n{1, 0x", "line 3: the file is cut short among the pixels")]
    public void A_bad_xbm_names_the_line_and_the_cause(string text, string message) =>
        Assert.StartsWith($"x.xbm, {message}", Assert.Throws<InvalidDataException>(() => ReadXbm(Encoding.UTF8.GetBytes(text))).Message);

    [Fact]
    public void A_remark_may_follow_a_plain_pbm_but_more_pixels_may_not()
    {
        Pixels.Equal("#.", Samples.Read([.. "P1 2 1 0 1\nthe end"u8]));
        Assert.Contains("more than 2x1 pixels", Assert.Throws<InvalidDataException>(() => Samples.Read([.. "P1 2 1 0 1 1"u8])).Message);
    }

    private static Bitmap ReadXbm(byte[] file) => Xbm.Load(new MemoryStream(file), "x.xbm");
}
