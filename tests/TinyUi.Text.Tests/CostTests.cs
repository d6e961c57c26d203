namespace TinyUi.Text.Tests;

public class CostTests
{
    [Theory]
    [InlineData('é')]
    [InlineData(' ')]
    [InlineData('\u0301')]
    [InlineData('\u200B')]
    [InlineData('\0')]
    [InlineData('漢')]
    public void A_huge_text_is_read_only_as_far_as_the_width_needs(char filler)
    {
        string text = "a" + new string(filler, 1 << 20);

        // Glyphs that do not advance are the worst case.
        BlockFont counted = new("aáé\u0301", advance: 0);
        foreach (Font font in new[] { counted, counted.WithFallback(Font.Regular).Scale(2) })
        {
            Assert.InRange(font.Fit(text, 128), 1, 129 * Letters.MaxLength);
            font.NextLine(text, 128, out int consumed);
            Assert.InRange(consumed, 1, 129 * Letters.MaxLength);
            new Canvas(128, 32).DrawText(text, 0, 0, font);
        }

        Assert.InRange(counted.Lookups, 1, 50_000);
    }

    [Fact]
    public void Steady_frames_allocate_nothing()
    {
        const string Text = "Cafe\u0301 Ж\t21.5°C\r\n漢😀 ← long-winded";
        Font[] fonts = [Font.Regular, Font.Large, Font.Figures.WithFallback(Font.Bold).Scale(2)];
        Canvas canvas = new(512, 64);
        Frame();
        long before = GC.GetAllocatedBytesForCurrentThread();
        Frame();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        void Frame()
        {
            foreach (Font font in fonts)
            {
                canvas.DrawText(Text, 0, 3, font);
                canvas.DrawText(font.Ellipsis, font.Measure(Text), font.Fit(Text, 90) + font.NextLine(Text, 40, out _), font);
            }

            canvas.DrawBitmap(Icons.Wifi.Small, 0, 0);
            canvas.DrawBitmap(Icons.Battery(0.5).Large, 0, 0);
        }
    }
}
