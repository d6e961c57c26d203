namespace TinyUi.Tests;

public sealed class WidgetTests
{
    [Fact]
    public void A_label_wraps_and_ends_in_an_ellipsis_where_the_room_ends()
    {
        Assert.Equal(["one two", "three"], Sized(36, 20, new Label("one two three") { Wrap = true, Font = Font.Regular }).Text);
        Assert.Equal(["one", "two…"], Sized(36, 20, new Label("one\r\ntwo\r\nthree") { Font = Font.Regular }).Text);
        Assert.Matches("^one t.*…$", Assert.Single(Sized(36, 20, new Label("one two three") { Font = Font.Regular }).Text));
    }

    [Theory]
    [InlineData(0.5, "#.###....#")]
    [InlineData(7, "#.######.#")]
    [InlineData(-1, "#........#")]
    [InlineData(double.NaN, "#........#")]
    public void A_progress_bar_fills_by_its_fraction(double fraction, string middle)
    {
        Pixels.Equal($"""
            .########.
            #........#
            {middle}
            #........#
            .########.
            """, Sized(10, 5, new ProgressBar(() => fraction)).Picture);
    }

    [Fact]
    public void A_sparkline_ranges_itself_and_leaves_gaps()
    {
        Series series = Samples(7, 900, 10, 20, 30, double.NaN, 30, 20, 10);
        Pixels.Equal("""
            ..#.#..
            .#...#.
            #.....#
            """, Sized(7, 3, new Sparkline(series)).Picture);
    }

    [Fact]
    public void Bars_grow_from_zero_both_ways()
    {
        Pixels.Equal("""
            ..#....
            ..#.#..
            ..#.#.#
            ......#
            """, Sized(7, 4, new BarChart(Samples(4, 2, 1, -1))).Picture);
    }

    [Fact]
    public void A_large_value_steps_down_to_the_font_that_fits()
    {
        int[] heights = [.. new[] { "8", "888888", "8888888888" }.Select(text =>
        {
            LargeValue<string> value = new(() => text) { VerticalAlignment = Alignment.Start };
            Small(value).AssertNoClippedText();
            return value.Bounds.Height;
        })];

        // The large figures keep two rows clear above and below.
        Assert.Equal([Font.Figures.Height + 4, Font.Large.Height, Font.Bold.Height], heights);
    }

    [Fact]
    public void Paged_text_shows_every_word_once()
    {
        string[] words = [.. Enumerable.Range(0, 60).Select(i => $"w{i}")];
        TestApp ui = Small(new PagedText(string.Join(' ', words)));
        List<string> seen = [];
        do
        {
            seen.AddRange(ui.Text.SelectMany(line => line.Split(' ')));
            ui.Press(Down);
        }
        while (!ui.Text[0].StartsWith("w0 ", StringComparison.Ordinal));

        Assert.Equal(words, seen);
    }

    [Fact]
    public void A_log_shows_its_newest_lines_and_keeps_a_readers_place()
    {
        LogView log = new(capacity: 5) { Font = Font.Regular };
        TestApp ui = Sized(60, 16, log);
        Array.ForEach(["1", "2", "3", "4", "5", "6"], log.WriteLine);
        Assert.Equal(["5", "6"], ui.Text);
        ui.Press(Down, Up);
        log.WriteLine("7");
        Assert.Equal(["4", "5"], ui.Text);
        log.Clear();
        Assert.Empty(ui.Text);
    }

    [Fact]
    public void A_marquee_that_fits_stands_still_and_one_that_does_not_comes_round()
    {
        Assert.Equal(Timeout.InfiniteTimeSpan, Small(new Marquee("Hi")).App.Update());

        TestApp ui = Small(new Marquee("The quick brown fox jumps over the dog"));
        Bitmap start = ui.Picture;
        int frames = 0;
        for (ui.Advance(Ms(1000)); !start.Equals(ui.Picture) && frames < 999; frames++)
        {
            ui.Advance(Ms(33));
        }

        Assert.InRange(frames, 100, 200);
    }

    [Fact]
    public void A_title_bars_clock_wakes_once_a_minute()
    {
        TestApp ui = Wide(new Screen("Hall", new Label("")) { TitleBar = { ClockFormat = "HH:mm" } });
        Assert.Equal(TimeSpan.FromMinutes(1), ui.App.Update());
        ui.Advance(TimeSpan.FromMinutes(1));
        Assert.Equal(["Hall 09:42"], ui.Text);
    }

    [Fact]
    public void Pages_turn_sideways_and_by_moving_on()
    {
        TestApp ui = Wide(new Pages(new Label("a"), Numbered(2), new Label("c")));
        ui.Press(Right, Down);
        Assert.Equal("Item 1", ui.Focus);
        ui.Press(Down);
        Assert.Equal(["c"], ui.Text);
        ui.Press(Down);
        Assert.Equal(["a"], ui.Text);
    }

    private static Series Samples(int capacity, params double[] samples)
    {
        Series series = new(capacity);
        Array.ForEach(samples, series.Add);
        return series;
    }
}
