namespace TinyUi.Tests;

public sealed class BadInputTests
{
    private static readonly string Megabyte = string.Concat(Enumerable.Repeat("lorem ipsum ", 90_000));

    public static TheoryData<int, int> Sizes => new() { { 0, 0 }, { 1, 1 }, { 0, 40 }, { 72, 0 }, { 5, 40 }, { 72, 3 }, { 14, 14 }, { 72, 40 }, { 96, 16 } };

    [Theory]
    [MemberData(nameof(Sizes))]
    public void Every_widget_takes_any_value_at_any_size_and_keeps_inside_it(int width, int height)
    {
        foreach ((string text, double number) in new[] { (null, double.NaN), ("", double.PositiveInfinity), ("\0\ud800\t\n", double.MinValue), (Megabyte, 1e300) })
        {
            foreach (Widget widget in Everything(text, number))
            {
                (widget.Width, widget.Height, widget.HorizontalAlignment, widget.VerticalAlignment) = (width, height, Alignment.Start, Alignment.Start);
                TestApp ui = Wide(new Overlay(widget));
                ui.Press(Down, Select, Up, Back, Down);
                ui.Advance(Ms(1100));

                Canvas outside = new(128, 64);
                outside.DrawBitmap(ui.Picture, 0, 0);
                outside.FillRectangle(new Rectangle(0, 0, width, height), Ink.Clear);
                Assert.Equal(0, Lit(outside.ToBitmap()));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void Every_dialog_opens_and_closes_on_any_display(int width, int height)
    {
        TestApp ui = Sized(width, height, new Label(""));
        foreach (string text in new[] { null, Megabyte })
        {
            Task[] dialogs =
            [
                ui.App.AlertAsync(text, text), ui.App.ConfirmAsync(text), ui.App.PickAsync(text, [text], 7), ui.App.PickAsync(text, []),
                ui.App.AskNumberAsync(text, double.NaN, 0, 1, unit: text), ui.App.AskTextAsync(text, text),
            ];
            ui.App.Toast(text);
            ui.App.Update();
            Array.ForEach(dialogs, _ => ui.Press(Down, Back));
            Assert.All(dialogs, dialog => Assert.True(dialog.IsCompletedSuccessfully));
        }
    }

    [Fact]
    public void A_megabyte_of_text_shows_its_start_and_in_a_scroll_view_its_end()
    {
        Assert.Matches("^lorem ipsum.*…$", Assert.Single(Wide(new Label(Megabyte)).Text));
        Assert.EndsWith("end", Wide(new ScrollView(new Label(Megabyte + "end") { Wrap = true }) { Offset = int.MaxValue }).Text[^1]);
    }

    [Fact]
    public void A_bad_format_is_quoted() => Assert.StartsWith(
        "'mm:ss' is not a format for a TimeSpan. Its colons",
        Assert.Throws<FormatException>(() => Wide(new ValueLabel<TimeSpan>(() => TimeSpan.Zero) { Format = "mm:ss" })).Message);

    private static Widget[] Everything(string text, double number)
    {
        Series series = new(4);
        Array.ForEach([number, -number, 1], series.Add);
        LogView log = new();
        log.WriteLine(text);
        State<double> state = new(number);
        return
        [
            new Label(text) { Wrap = true }, new Marquee(text), new PagedText(text), log, new ValueLabel<double>(state) { Unit = text },
            new LargeValue<double>(state) { Format = "0.0", Unit = text }, new Gauge(state, 0, 0) { Unit = text }, new ProgressBar(state), new ProgressBar(),
            new Sparkline(series), new BarChart(series), new Spinner(), new Divider(), new Icon((Symbol)null), new Button(text, () => { }),
            new Checkbox(text, new State<bool>(true)), new Slider<double>(state, 0, 1), new Border(new Label(text)), new Pages(), new Pages(new Row(), new Grid(9)),
            new ScrollView(new Label(text)), new TitleBar(text) { Battery = state, Signal = state, ClockFormat = "t" }, new Menu(text),
            new Menu(text) { new HeadingItem(text), new ChoiceItem<string>(text, new State<string>(text), [text]), new NumberItem<double>(text, state, 0, 1), new SliderItem<double>(text, state, 0, 1) },
        ];
    }
}
