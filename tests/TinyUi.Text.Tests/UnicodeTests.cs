using System.Text;
using TinyUi.Testing;

namespace TinyUi.Text.Tests;

public class UnicodeTests
{
    [Theory]
    [InlineData("\u0300", "AEIOUaeiouЕИеи", "ÀÈÌÒÙàèìòùЀЍѐѝ")]
    [InlineData("\u0301", "AEIOUYaeiouyCcLlNnRrSsZzΑΕΗΙΟΥΩαεηιουωГКгк", "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźΆΈΉΊΌΎΏάέήίόύώЃЌѓќ")]
    [InlineData("\u0302", "AEIOUaeiouCcGgHhJjSsWwYy", "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ")]
    [InlineData("\u0303", "ANOanoIiUu", "ÃÑÕãñõĨĩŨũ")]
    [InlineData("\u0304", "AaEeIiOoUu", "ĀāĒēĪīŌōŪū")]
    [InlineData("\u0306", "AaEeGgIiOoUuУИиу", "ĂăĔĕĞğĬĭŎŏŬŭЎЙйў")]
    [InlineData("\u0307", "CcEeGgIZz", "ĊċĖėĠġİŻż")]
    [InlineData("\u0308", "AEIOUaeiouyYΙΥιυЕІеі", "ÄËÏÖÜäëïöüÿŸΪΫϊϋЁЇёї")]
    [InlineData("\u0308\u0301", "ιυ", "ΐΰ")]
    [InlineData("\u030A", "AaUu", "ÅåŮů")]
    [InlineData("\u030B", "OoUu", "ŐőŰű")]
    [InlineData("\u030C", "CcDdEeLlNnRrSsTtZz", "ČčĎďĚěĽľŇňŘřŠšŤťŽž")]
    [InlineData("\u0326", "SsTt", "ȘșȚț")]
    [InlineData("\u0327", "CcGgKkLlNnRrSsTt", "ÇçĢģĶķĻļŅņŖŗŞşŢţ")]
    [InlineData("\u0328", "AaEeIiUu", "ĄąĘęĮįŲų")]
    public void Composed_and_decomposed_letters_draw_the_same(string marks, string bases, string composed)
    {
        string decomposed = string.Concat(bases.Select(letter => letter + marks));
        Assert.All([Font.Tiny, Font.Regular, Font.Bold, Font.Mono, Font.Large, Font.Figures.WithFallback(Font.Large)], font =>
        {
            Assert.Empty(Missing(font, decomposed));
            Pixels.Equal(font.Draw(composed), font.Draw(decomposed));
        });
    }

    [Theory]
    [InlineData("ậ", "a\u0323\u0302")]
    [InlineData("ậ", "a\u0302\u0323")]
    [InlineData("ậ", "â\u0323")]
    [InlineData("한", "\u1112\u1161\u11AB")]
    [InlineData("が", "か\u3099")]
    [InlineData("Å", "\u212B")]
    public void Every_spelling_of_a_letter_finds_the_fallback_that_has_it(string letter, string spelling)
    {
        Font font = Font.Figures.WithFallback(new BlockFont(letter));
        Assert.Equal(40, font.Draw(spelling).Lit().Count);
        Pixels.Equal(font.Draw(letter), font.Draw(spelling));
    }

    [Theory]
    [InlineData("漢")]
    [InlineData("😀")]
    [InlineData("👨\u200D👩\u200D👧")]
    [InlineData("🇳🇴")]
    [InlineData("\u0301")]
    public void A_missing_letter_is_one_box(string letter) => Pixels.Equal("""
        #####
        #...#
        #...#
        #...#
        #...#
        #...#
        #####
        .....
        """, Font.Regular.Draw(letter));

    [Fact]
    public void Half_a_surrogate_pair_is_a_box() => Pixels.Equal(Font.Regular.Draw("a漢b"), Font.Regular.Draw("a\uD800b"));

    [Fact]
    public void A_letter_stays_readable_when_only_its_mark_is_missing() => Pixels.Equal(Font.Regular.Draw("q漢"), Font.Regular.Draw("q\u0303\u0301"));

    [Theory]
    [InlineData("a\nb", "a b")]
    [InlineData("a\r\nb", "a b")]
    [InlineData("a\u2028b", "a b")]
    [InlineData("a\u00A0b", "a b")]
    [InlineData("\uFEFFa\0\u001B\u00AD\u200Bb\uFE0F", "ab")]
    [InlineData("a\tb\t\tc", "a   b       c")]
    [InlineData("\0", "")]
    public void Breaks_are_spaces_and_controls_are_invisible(string text, string same) => Pixels.Equal(Font.Mono.Draw(same), Font.Mono.Draw(text));

    [Fact]
    public void Missing_characters_are_listed_once_each() => Assert.Equal("漢😀\u0303", Missing(Font.Regular, "a漢 e\u0301\r\n\t漢😀q\u0303\u200B"));

    [Fact]
    public void The_ellipsis_is_three_dots_in_a_font_without_one()
    {
        Assert.Equal("…", Font.Tiny.Ellipsis.ToString());
        Assert.Equal("...", Font.Figures.Ellipsis.ToString());
    }

    private static string Missing(Font font, string text)
    {
        List<Rune> missing = [];
        font.FindMissing(text, missing);
        return string.Concat(missing);
    }
}
