using Microsoft.Extensions.Time.Testing;

namespace TinyUi.Tests;

public sealed class NavigationTests
{
    [Fact]
    public void Back_leaves_screens_in_turn_but_never_the_first()
    {
        TestApp ui = Wide(new Label("One"));
        ui.App.Push(new Label("Two"));
        Task third = ui.App.ShowAsync(new Label("Three"));
        Assert.Equal(("Three", false), (ui.Text[0], third.IsCompleted));
        ui.Press(Back);
        Assert.Equal(("Two", true), (ui.Text[0], third.IsCompleted));
        ui.Press(Back, Back);
        Assert.Equal(("One", false), (ui.Text[0], ui.App.Pop()));
    }

    [Fact]
    public void A_dialog_after_a_dialog_reads_like_ordinary_code()
    {
        string result = null;
        TestApp ui = Wide(new Button("Go", async () =>
        {
            int? size = await App.Current.PickAsync("Size", ["S", "M"]);
            result = $"{size} {await App.Current.ConfirmAsync("Order?")}";
        }));
        ui.Press(Select, Down, Select, Right, Select);
        Assert.Equal(("1 True", "Go"), (result, ui.Focus));
    }

    [Fact]
    public void A_toast_takes_no_keys_and_a_newer_one_replaces_it()
    {
        TestApp ui = Wide(Numbered(2));
        ui.App.Toast("First");
        ui.Advance(Ms(1500));
        ui.App.Toast("Second");
        ui.Press(Down);
        ui.Advance(Ms(1500));
        Assert.Equal(("Second", "Item 1"), (ui.Text[^1], ui.Focus));
        ui.Advance(Ms(500));
        Assert.Equal(["List", "Item 0", "Item 1"], ui.Text);
    }

    [Fact]
    public void Focus_passes_over_hidden_and_disabled_controls_and_recovers_from_a_removal()
    {
        Button[] buttons = [.. "ABCD".Select(letter => new Button($"{letter}", () => { }))];
        (buttons[1].IsEnabled, buttons[2].IsVisible) = (false, false);
        Column column = new(buttons);
        TestApp ui = Wide(column);
        ui.Press(Down);
        Assert.Equal("D", ui.Focus);
        column.Remove(buttons[3]);
        Assert.Equal("A", ui.Focus);
    }

    [Theory]
    [InlineData(10, 7, 12)]
    [InlineData(150, 2, 2)]
    public void A_slide_drops_frames_on_a_slow_bus_and_ends_on_time(int busMilliseconds, int fewest, int most)
    {
        FakeTimeProvider time = new();
        SpyDisplay display = new();
        App app = new(display) { TimeProvider = time, CustomizeTheme = theme => theme with { TransitionTime = Ms(300) } };
        app.Push(new Label("One"));
        app.Update();
        display.NextFrame();
        display.BeforeShow = () => time.Advance(Ms(busMilliseconds));
        app.Push(new Block(1, 1));

        DateTimeOffset start = time.GetUtcNow();
        for (TimeSpan due; (due = app.Update()) != Timeout.InfiniteTimeSpan;)
        {
            time.Advance(due);
        }

        Assert.InRange(display.Frames.Count - 1, fewest, most);
        Assert.InRange(time.GetUtcNow() - start, Ms(300), Ms(300 + (2 * busMilliseconds) + 33));
        Assert.Equal(display.Frames.Select(Lit).Skip(1).Order(), display.Frames.Select(Lit).Skip(1));
        Assert.Equal(128 * 64, Lit(display.Frames.Last()));
    }

    [Fact]
    public async Task Code_can_close_a_particular_screen_or_dialog()
    {
        TestApp ui = Wide(new Label("Home"));
        using CancellationTokenSource timeout = new();
        Label progress = new("Working");
        ui.App.Push(progress);
        Task<bool> question = ui.App.ConfirmAsync("Sure?", cancellationToken: timeout.Token);
        ui.Press(Down);
        Assert.True(ui.App.Pop(progress));
        Assert.Equal("Yes", ui.Focus);

        await timeout.CancelAsync();
        Assert.Equal(["Home"], ui.Text);
        Assert.False(await question);
    }

    [Fact]
    public async Task A_PIN_dialog_stays_until_its_check_passes()
    {
        TestApp ui = Wide(new Label(""));
        Task<string> pin = ui.App.AskPinAsync("Unlock", length: 1, validate: digits => digits == "2" ? null : "Wrong");
        Operator hand = new(ui, InputScheme.Everything);
        hand.Choose("1", "Done");
        Assert.Equal(("Wrong", false), (ui.Text[^1], pin.IsCompleted));
        hand.Choose("Erase", "2", "Done");
        Assert.Equal("2", await pin);
    }

    [Fact]
    public void Keys_act_at_once_during_transitions_which_end_in_the_same_picture()
    {
        TestApp smooth = Small(new Menu("Root") { Numbered(9) }), plain = Small(new Menu("Root") { Numbered(9) });
        smooth.App.CustomizeTheme = theme => theme with { TransitionTime = Ms(200) };
        smooth.Press(Select, Down, Down, Down);
        plain.Press(Select, Down, Down, Down);
        Assert.Equal("Item 3", smooth.Focus);

        smooth.Advance(Ms(200));
        Pixels.Equal(plain.Picture, smooth.Picture);
        smooth.Press(Down);
        plain.Press(Down);
        smooth.Advance(Ms(40));
        Assert.NotEqual(plain.Picture, smooth.Picture);
        smooth.Advance(Ms(160));
        Pixels.Equal(plain.Picture, smooth.Picture);
    }
}
