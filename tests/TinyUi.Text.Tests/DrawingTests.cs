using TinyUi.Testing;

namespace TinyUi.Text.Tests;

public class DrawingTests
{
    private static readonly Font[] Fonts =
    [
        Font.Tiny, Font.Regular, Font.Mono, Font.Large, Font.Figures, Font.Regular.Scale(3),
        Font.Bold.WithFallback(new BlockFont("漢。")), Font.Figures.WithFallback(Font.Tiny.Scale(2)).Scale(2),
    ];

    [Fact]
    public void Text_at_any_place_clip_and_ink_equals_its_pixels_drawn_one_by_one()
    {
        Random random = new(5);
        for (int i = 0; i < 3000; i++)
        {
            Font font = Fonts[random.Next(Fonts.Length)];
            string text = Specimen.RandomText(random);
            int width = random.Next(1, 70), height = random.Next(1, 45), x = random.Next(-20, width), y = random.Next(-12, height);
            Rectangle clip = i % 2 == 0 ? new(0, 0, width, height) : new(random.Next(10), random.Next(10), random.Next(60), random.Next(40));
            var ink = (Ink)random.Next(3);
            Canvas actual = new(width, height), expected = new(width, height);
            foreach (Canvas canvas in new[] { actual, expected })
            {
                canvas.FillRectangle(new Rectangle(0, 0, width / 2, height));
                _ = canvas.Clip(clip);
                _ = canvas.Translate(3, -2);
            }

            actual.DrawText(text, x, y, font, ink);
            font.Draw(text).Lit().ForEach(p => expected.DrawPixel(x + p.X, y + p.Y, ink));
            Assert.Equal(expected.Pages, actual.Pages);
        }
    }

    [Fact]
    public void The_measured_width_ends_at_the_last_lit_column()
    {
        Random random = new(6);
        for (int i = 0; i < 300; i++)
        {
            Font font = Fonts[random.Next(Fonts.Length)];
            string text = Specimen.RandomText(random) + "0";
            Canvas canvas = new(font.Measure(text) + 20, font.Height);
            canvas.DrawText(text, 0, 0, font);
            Assert.Equal(font.Measure(text) - 1, canvas.ToBitmap().Lit().Max(p => p.X));
        }
    }

    [Fact]
    public void Text_far_off_the_canvas_draws_nothing()
    {
        int[] far = [int.MinValue, int.MinValue + 5, -100_000, 100_000, int.MaxValue - 5, int.MaxValue];
        Canvas canvas = new(32, 16);
        foreach (Font font in Fonts)
        {
            foreach (int at in far)
            {
                canvas.DrawText("Far é漢", at, 0, font);
                canvas.DrawText("Far é漢", 0, at, font);
                canvas.DrawText("Far é漢", at, at, font);
            }
        }

        Assert.Empty(canvas.ToBitmap().Lit());
    }

    [Fact]
    public void A_listener_hears_of_text_even_if_it_is_clipped_away()
    {
        List<(string, int, int, Font)> heard = [];
        Canvas canvas = new(8, 8) { TextDrawn = (text, x, y, font) => heard.Add((text.ToString(), x, y, font)) };
        canvas.DrawText("Hi", 3, 50, Font.Bold);
        Assert.Equal([("Hi", 3, 50, Font.Bold)], heard);
    }

    [Fact]
    public void Scaling_enlarges_each_pixel()
    {
        Font big = Font.Regular.Scale(3);
        Bitmap plain = Font.Regular.Draw("Jé\t漢g"), scaled = big.Draw("Jé\t漢g");
        Assert.Equal((24, 21, 21, plain.Width * 3), (big.Height, big.Ascent, big.CapHeight, scaled.Width));
        Assert.Equal(plain.Lit().Count * 9, scaled.Lit().Count);
        Assert.All(scaled.Lit(), p => Assert.True(plain[p.X / 3, p.Y / 3]));
        Pixels.Equal(Font.Regular.Scale(6).Draw("ab"), big.Scale(2).Draw("ab"));
        Assert.Same(big, big.Scale(1));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(513)]
    [InlineData(int.MaxValue)]
    public void A_scale_out_of_range_is_refused(int factor) => Assert.Throws<ArgumentOutOfRangeException>(nameof(factor), () => Font.Regular.Scale(factor));

    [Fact]
    public void A_width_past_the_range_of_int_saturates() => Assert.Equal(int.MaxValue, Font.Regular.Scale(512).Measure(new string('W', 1 << 20)));

    [Fact]
    public void A_fallback_shares_the_baseline_and_fills_only_the_gaps() => Pixels.Equal("""
        ....####.....
        ....####.....
        ....####.....
        #...####.####
        #...####.#..#
        #...####.#..#
        #...####.#..#
        ###.####.####
        ....####.....
        ....####.....
        """, Font.Tiny.WithFallback(new BlockFont("L漢")).Draw("L漢字"));

    [Fact]
    public void A_negative_bearing_stays_inside_the_line_and_shows_at_the_edge_of_the_canvas()
    {
        BlockFont font = new("j", left: -2, advance: 6);
        Assert.StartsWith("####..####\n", font.Draw("jj").ToString(), StringComparison.Ordinal);
        Canvas narrow = new(7, 1);
        narrow.DrawText("jj", 0, 0, font);
        Pixels.Equal("####..#", narrow);
    }

    [Fact]
    public void Threads_that_race_on_a_new_font_draw_the_same()
    {
        Bitmap expected = Font.Bold.Draw(Specimen.Repertoire);
        BuiltInFont fresh = new(new FaceShapes(BoldFace.Shapes.Design));
        Parallel.For(0, 8, _ => Pixels.Equal(expected, fresh.Draw(Specimen.Repertoire)));
    }
}
