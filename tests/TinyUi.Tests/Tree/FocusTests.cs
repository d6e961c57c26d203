namespace TinyUi.Tests;

public sealed class FocusTests
{
    [Fact]
    public void Text_between_two_controls_in_a_scroll_view_can_be_read_both_ways()
    {
        string[] lines = [.. Enumerable.Range(1, 14).Select(line => $"line {line}")];
        TestApp ui = Wide(new ScrollView(new Column(Button("A"), new Label(string.Join('\n', lines)), Button("B"))));
        foreach ((Key key, string goal) in new[] { (Down, "B"), (Up, "A") })
        {
            HashSet<string> seen = [.. ui.Text];
            for (int press = 0; ui.Focus != goal && press < 30; press++)
            {
                ui.Press(key);
                seen.UnionWith(ui.Text);
                Assert.True(ui.Focus == "ScrollView" || ui.Text.Contains(ui.Focus));
            }

            Assert.Equal(goal, ui.Focus);
            Assert.Subset(seen, lines.ToHashSet());
        }
    }

    [Fact]
    public void A_control_with_no_room_takes_no_focus_and_is_reported()
    {
        TestApp ui = Small(new Column(new Button("A", () => { }) { Height = 40 }, Button("Erase")));
        ui.Press(Down);
        Assert.Equal("A", ui.Focus);
        Assert.Contains("Erase", Assert.Throws<UiAssertionException>(ui.AssertNoClippedText).Message);
    }

    [Fact]
    public void A_screen_can_choose_its_first_control_and_move_the_focus_later()
    {
        Button first = Button("A"), second = Button("B");
        second.Focus();
        TestApp ui = Wide(new Column(first, second));
        Assert.Equal("B", ui.Focus);
        first.Focus();
        Assert.Equal("A", ui.Focus);
    }

    [Fact]
    public void Conditions_hide_and_disable_controls_as_state_changes()
    {
        State<bool> expert = new(false);
        Button hidden = Button("Hidden"), locked = Button("Locked");
        (hidden.VisibleWhen, locked.EnabledWhen) = (expert, expert);
        TestApp ui = Wide(new Column(hidden, locked, Button("Plain")));
        Assert.Equal(("Locked Plain", "Plain"), (string.Join(' ', ui.Text), ui.Focus));

        expert.Value = true;
        ui.Press(Up, Up);
        Assert.Equal(("Hidden Locked Plain", "Hidden"), (string.Join(' ', ui.Text), ui.Focus));
        expert.Value = false;
        Assert.Equal(("Locked Plain", "Plain"), (string.Join(' ', ui.Text), ui.Focus));
    }

    [Fact]
    public void A_rebuild_keeps_the_place_of_the_focus_and_may_use_a_widget_again()
    {
        State<bool> running = new(false);
        Menu kept = Numbered(9);
        TestApp ui = Wide(new Builder(_ => new Column(new Row(Button("Erase"), new Button(running.Value ? "Stop" : "Start", () => running.Value ^= true)), kept)));
        ui.Press(Down, Select);
        Assert.Equal("Stop", ui.Focus);

        ui.Press(Down, Down, Down);
        running.Value = false;
        Assert.Equal(("Item 2", "Erase Start"), (ui.Focus, ui.Text[0]));
    }

    [Fact]
    public void Select_acts_on_the_row_that_was_pressed_or_not_at_all()
    {
        List<string> ran = [];
        Menu menu = new("") { new ActionItem("Cancel", () => ran.Add("Cancel")), new ActionItem("Erase", () => ran.Add("Erase")) };
        ManualInput input = new();
        App app = new(new SpyDisplay(), input) { TimeProvider = new Microsoft.Extensions.Time.Testing.FakeTimeProvider() };
        app.Push(menu);
        app.Update();
        foreach (Action between in new Action[] { () => input.Turn(1), () => menu[0].IsVisible = false })
        {
            input.KeyDown(Select);
            app.Update();
            between();
            input.KeyUp(Select);
            app.Update();
        }

        Assert.Equal(["Cancel"], ran);
    }

    private static Button Button(string label) => new(label, () => { });
}
