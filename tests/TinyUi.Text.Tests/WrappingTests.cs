namespace TinyUi.Text.Tests;

public class WrappingTests
{
    [Theory]
    [InlineData("one two three", 7, "one two|three")]
    [InlineData("one two three", 6, "one|two|three")]
    [InlineData("one    two", 4, "one|two")]
    [InlineData("  one two", 6, "  one|two")]
    [InlineData("a well-known", 8, "a well-|known")]
    [InlineData("at -15", 5, "at|-15")]
    [InlineData("at 15\u00A0kg", 6, "at|15\u00A0kg")]
    [InlineData("ab\u200Bcde", 4, "ab\u200B|cde")]
    [InlineData("a\nb\r\nc\rd\n\ne", 9, "a|b|c|d||e")]
    [InlineData("one  \r\ntwo", 3, "one|two")]
    [InlineData("abcdefg hi", 3, "abc|def|g|hi")]
    [InlineData("e\u0301e\u0301😀😀", 1, "e\u0301|e\u0301|😀|😀")]
    [InlineData("ab", 0, "a|b")]
    [InlineData("a 漢字漢字", 4, "a 漢字|漢字")]
    [InlineData("漢字漢。字", 3, "漢字|漢。字")]
    [InlineData("漢字「漢」", 3, "漢字|「漢」")]
    public void Lines_break_where_a_reader_expects(string text, int columns, string lines) =>
        Assert.Equal(lines, string.Join('|', Wrap(Font.Mono, text, (columns * 6) - 1)));

    [Fact]
    public void Empty_text_has_no_line() => Assert.Equal((0, 0), (Font.Mono.NextLine("", 10, out int consumed), consumed));

    [Fact]
    public void Wrapped_lines_fit_and_lose_only_white_space()
    {
        Random random = new(7);
        Font font = Font.Regular.WithFallback(new BlockFont("漢。"));
        for (int i = 0; i < 3000; i++)
        {
            string text = Specimen.RandomText(random) + Specimen.RandomText(random);
            int width = i % 100 == 0 ? int.MaxValue : i % 100 == 1 ? int.MinValue : random.Next(40);
            List<string> lines = Wrap(font, text, width);
            Assert.Equal(text.Where(c => !char.IsWhiteSpace(c)), string.Concat(lines).Where(c => !char.IsWhiteSpace(c)));
            Assert.All(lines, line => Assert.True(line.Length == 0 || font.Measure(line) <= width || Letters.NextLength(line) == line.Length));
            Assert.DoesNotContain(lines, line => line.Contains('\n'));
        }
    }

    [Fact]
    public void Fit_takes_the_most_whole_letters_that_measure_within_the_width()
    {
        string[] letters = ["W", "e\u0301", " ", "😀", "i", "漢", "\r\n", "\t", "и\u0306", "."];
        string text = string.Concat(letters);
        string[] prefixes = [.. Enumerable.Range(0, letters.Length + 1).Select(count => string.Concat(letters[..count]))];
        foreach (Font font in new[] { Font.Regular, Font.Large.Scale(2), Font.Tiny.WithFallback(new BlockFont("漢")) })
        {
            for (int width = 0; width <= font.Measure(text) + 1; width++)
            {
                Assert.Equal(prefixes.Last(prefix => font.Measure(prefix) <= width).Length, font.Fit(text, width));
            }
        }
    }

    private static List<string> Wrap(Font font, string text, int width)
    {
        List<string> lines = [];
        while (text.Length > 0)
        {
            int length = font.NextLine(text, width, out int consumed);
            Assert.InRange(consumed, Math.Max(length, 1), text.Length);
            lines.Add(text[..length]);
            text = text[consumed..];
        }

        return lines;
    }
}
