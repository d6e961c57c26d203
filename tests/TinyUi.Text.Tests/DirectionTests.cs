using TinyUi.Testing;

namespace TinyUi.Text.Tests;

// Editors reorder Hebrew, so here a capital stands for a Hebrew letter.
public class DirectionTests
{
    private static readonly Font Latin = Bdf.Spelling(Range(' ', '~').Append('…')), Hebrew = Bdf.Spelling(Range('\u05D0', '\u05EA'));
    private static readonly Font Both = Bdf.Spelling([.. Range(' ', '~'), '…', .. Range('\u05D0', '\u05EA'), .. Range('\u0621', '\u0655'), .. Range('\uFE80', '\uFEFC')]);

    [Theory]
    [InlineData("ABC DEF", "FED CBA")]
    [InlineData("say ABC DEF now", "say FED CBA now")]
    [InlineData("ABC one two DEF!", "!FED one two CBA")]
    [InlineData("ABC 21.5% DEF", "FED 21.5% CBA")]
    [InlineData("at ABC 12:30 DEF.", "at FED 12:30 CBA.")]
    [InlineData("ABC (DE) [x]", "[x] (ED) CBA")]
    [InlineData("ABC x(y)", "x(y) CBA")]
    [InlineData("ABC DE…", "…ED CBA")]
    [InlineData("\u200EABC x", "CBA x")]
    [InlineData("\u200Fx ABC", "CBA x")]
    public void A_line_is_put_in_reading_order_whichever_fonts_draw_it(string typed, string seen)
    {
        Assert.Equal(ToHebrew(seen), Both.Spell(ToHebrew(typed)));
        Assert.Equal(ToHebrew(seen), Latin.WithFallback(Hebrew).Spell(ToHebrew(typed)));
        Assert.Equal(ToHebrew(seen), Hebrew.WithFallback(Latin).Spell(ToHebrew(typed.Replace(' ', '_'))).Replace('_', ' '));
        Pixels.Equal(Both.Scale(2).Draw(ToHebrew(typed)), Latin.Scale(2).WithFallback(Hebrew.Scale(2)).Draw(ToHebrew(typed)));
    }

    [Theory]
    [InlineData("\u0628\u0628\u0628", "\uFE90\uFE92\uFE91")]
    [InlineData("\u0628\u0627\u0628", "\u0628\uFE8E\uFE91")]
    [InlineData("\u0628\u200C\u0628", "\u0628\u0628")]
    [InlineData("\u0633\u0644\u0627\u0645", "\u0645\uFEFC\uFEB3")]
    [InlineData("\u0628\u0627\u0654", "\uFE84\uFE91")]
    [InlineData("\u0628 50%", "%50 \u0628")]
    public void Arabic_joins_through_the_presentation_forms(string typed, string seen) => Assert.Equal(seen, Both.Spell(typed));

    [Fact]
    public void What_fits_is_the_start_of_the_text_and_wrapping_keeps_that_order()
    {
        string text = ToHebrew("ABC DEF xy GH");
        Assert.All(Enumerable.Range(0, text.Length + 1), width => Assert.Equal(width, Both.Fit(text, width)));
        Assert.Equal((7, 8), (Both.NextLine(text, 9, out int consumed), consumed));
    }

    [Fact]
    public void A_long_line_is_measured_whole_and_read_only_as_far_as_needed()
    {
        string text = string.Concat(Enumerable.Repeat(ToHebrew("ABC "), 5000));
        Assert.Equal((text.Length, 700), (Both.Measure(text), Both.Fit(text, 700)));

        BlockFont counted = new("x");
        new Canvas(128, 16).DrawText(text, 0, 0, counted.WithFallback(Hebrew));
        Assert.InRange(counted.Lookups, 1, text.Length / 4);
    }

    [Fact]
    public void Steady_frames_allocate_nothing()
    {
        string text = ToHebrew("ABC (12) x \u0633\u0644\u0627\u0645");
        Font font = Latin.WithFallback(Both);
        Canvas canvas = new(64, 16);
        canvas.DrawText(text, font.Fit(text, 12), 0, font);
        long before = GC.GetAllocatedBytesForCurrentThread();
        canvas.DrawText(text, font.Fit(text, 12), 0, font);
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    private static IEnumerable<char> Range(char first, char last) => Enumerable.Range(first, last - first + 1).Select(code => (char)code);

    private static string ToHebrew(string text) => string.Concat(text.Select(letter => char.IsAsciiLetterUpper(letter) ? (char)(letter - 'A' + 0x5D0) : letter));
}
