using System.Text;
using TinyUi.Testing;

namespace TinyUi.Text.Tests;

public class BdfTests
{
    private const string Line = "jHj 😀";

    private const string Picture = """
        .#.....#.............
        ...#.#.....##########
        .#.###.#...#........#
        .#.#.#.#.............
        #.....#..............
        """;

    public static TheoryData<byte[]> Savings => new(
        Encoding.UTF8.GetBytes($"\uFEFF{Bdf.Sample}"),
        Encoding.Latin1.GetBytes(Bdf.Sample),
        Encoding.Unicode.GetBytes($"\uFEFF{Bdf.Sample}"),
        Encoding.BigEndianUnicode.GetBytes(Bdf.Sample),
        Edit("\n", "\r\n"),
        Edit("\n", "\r"),
        Edit("\n", "\n\n"),
        Edit("\n", "\r\n\r\n"),
        Edit("\n", " \n\t"),
        Edit(" ", "\t "),
        Edit("FFC0", "ffc000"),
        Edit("A0\n", "A\nCOMMENT a short row\n"),
        Edit("CHARS 5", "CHARS 2"),
        Edit("ENDFONT\n", "ENDFONT\u001A"),
        Edit("FONT_ASCENT 4\nFONT_DESCENT 1\n", ""),
        Edit("FONT_ASCENT 4\nFONT_DESCENT 1\n", "FONT_ASCENT 2\nFONT_DESCENT 0\n"));

    [Fact]
    public void Glyphs_keep_their_widths_bearings_and_baseline()
    {
        Font font = Bdf.Load(Bdf.Sample);
        Pixels.Equal(Picture, font.Draw(Line));
        Assert.Equal((5, 4, 3), (font.Height, font.Ascent, font.CapHeight));
        Assert.False(font.HasGlyph(new Rune('A')));
    }

    [Theory]
    [MemberData(nameof(Savings))]
    public void A_font_draws_the_same_however_it_was_saved(byte[] file) => Pixels.Equal(Picture, Bdf.Load(file).Draw(Line));

    [Theory]
    [InlineData("ISO8859-1", 0xE9, "é")]
    [InlineData("iso8859-2", 0xB3, "ł")]
    [InlineData("ISO8859-7", 0xA4, "€")]
    [InlineData("ISO8859-15", 0xA4, "€")]
    [InlineData("ISO8859-16", 0xAA, "Ș")]
    [InlineData("KOI8-R", 0xF6, "Ж")]
    [InlineData("KOI8-U", 0xA4, "є")]
    [InlineData("microsoft-cp1251", 0xC6, "Ж")]
    [InlineData("IBM-CP437", 0xF8, "°")]
    [InlineData("JISX0208.1983-0", 0x3441, "漢")]
    [InlineData("GB2312.1980-0", 0x5650, "中")]
    [InlineData("KSC5601.1987-0", 0x4751, "한")]
    [InlineData("Misc-FontSpecific", 0xE9, "é")]
    public void A_legacy_charset_is_read_as_Unicode(string charset, int code, string letter) =>
        Assert.Equal($"{(char)code}", Bdf.Spelling([(char)code], charset).Spell(letter));

    [Fact]
    public void The_X_name_gives_the_charset_when_no_property_does() =>
        Assert.True(Bdf.Load(Bdf.Sample.Replace("ISO10646-1", "KOI8-R").Replace("ENCODING 72", "ENCODING 246")).HasGlyph(new Rune('Ж')));

    [Fact]
    public void An_accent_with_a_cell_of_its_own_is_struck_over_its_letter() =>
        Assert.Equal($"{(char)('q' | 0x301)}x", Bdf.Spelling("qx\u0301").Spell("q\u0301x"));

    [Theory]
    [InlineData("E0\n", "EG\n", "line 17: expected a row of hex digits or ENDCHAR")]
    [InlineData("E0\n", "", "line 18: the glyph has 2 rows of pixels, but its BBX says 3")]
    [InlineData("E0\n", "\n", "line 19: the glyph has 2 rows")]
    [InlineData("BBX 3 3 0 0", "BBX 3 3 0", "line 14: BBX needs four whole numbers")]
    [InlineData("BBX 3 3 0 0", "BBX 3 99999999999 0 0", "line 14: BBX needs four whole numbers of up to 9 digits")]
    [InlineData("BBX 3 3 0 0", "BBX 1025 3 0 0", "line 14: a glyph's size and advance are from 0 to 1024 pixels")]
    [InlineData("BBX 3 3 0 0\n", "", "line 14: the glyph has no BBX")]
    [InlineData("ENCODING 72\n", "", "line 14: the glyph has no ENCODING")]
    [InlineData("CHARS 5", "CHARS 300001", "line 10: the font is over the limit of 300000 glyphs")]
    [InlineData("SIZE 5 72 72", "SIZE 5 72 72 4", "line 4: the font has shades of grey")]
    [InlineData("ISO10646-1", "CNS11643-1", "CHARSET_REGISTRY: the charset CNS11643 is not supported")]
    [InlineData("STARTFONT", "<html>", "byte 0: this is not a BDF font")]
    public void A_bad_file_is_refused_with_the_place_and_the_cause(string good, string bad, string message) =>
        Assert.StartsWith($"test.bdf: {message}", Assert.Throws<InvalidDataException>(() => Bdf.Load(Edit(good, bad))).Message);

    [Theory]
    [InlineData("\0\u0001\0\0\0\u0010", "TrueType")]
    [InlineData("wOFF", "WOFF")]
    [InlineData("\u0001fcp", "PCF")]
    [InlineData("\u001F\u008B", "gzip")]
    [InlineData("0041:00", "hex")]
    public void Another_format_is_named_along_with_the_package_that_reads_it(string start, string format) =>
        Assert.Matches($"{format}.*TinyUi.Fonts", Assert.Throws<InvalidDataException>(() => Bdf.Load(Encoding.Latin1.GetBytes(start))).Message);

    [Fact]
    public void A_file_cut_anywhere_is_refused()
    {
        byte[] whole = Encoding.UTF8.GetBytes(Bdf.Sample.TrimEnd());
        Assert.All(Enumerable.Range(0, whole.Length), length => Assert.Throws<InvalidDataException>(() => Bdf.Load(whole[..length])));
    }

    [Fact]
    public void A_huge_file_is_refused_before_it_is_read()
    {
        using Huge stream = new();
        Assert.Contains("limit of 256 MB", Assert.Throws<InvalidDataException>(() => Font.Load(stream, "huge")).Message);
    }

    [Fact]
    public void Damage_gives_a_font_or_the_one_exception() => Mutations.Survive(Encoding.UTF8.GetBytes(Bdf.Sample), 5000, Font.Load, Line);

    private static byte[] Edit(string old, string replacement) => Encoding.UTF8.GetBytes(Bdf.Sample.Replace(old, replacement));

    private sealed class Huge : MemoryStream
    {
        public override long Length => (256 << 20) + 1;
    }
}
