namespace TinyUi.Tests;

public sealed class MenuTests
{
    [Fact]
    public void The_smallest_panel_shows_a_title_and_three_rows_and_scrolls()
    {
        TestApp ui = Small(Numbered(9));
        Assert.Equal(["List", "Item 0", "Item 1", "Item 2"], ui.Text);
        ui.Press(Down, Down, Down);
        Assert.Equal(["List", "Item 1", "Item 2", "Item 3"], ui.Text);
    }

    [Fact]
    public void A_press_wraps_round_but_a_held_key_stops_at_the_end()
    {
        TestApp ui = Small(Numbered(9));
        ui.Hold(Down, Ms(5000));
        Assert.Equal("Item 8", ui.Focus);
        ui.Press(Down);
        Assert.Equal("Item 0", ui.Focus);
        ui.Press(Up);
        Assert.Equal("Item 8", ui.Focus);
    }

    [Fact]
    public void Positions_are_remembered_on_going_back_and_in_again()
    {
        Menu root = Numbered(6);
        root.Insert(4, Numbered(9));
        TestApp ui = Small(root);
        ui.Press(Down, Down, Down, Down);
        Bitmap outer = ui.Picture;
        ui.Press(Right, Up, Up);
        Bitmap inner = ui.Picture;

        ui.Press(Left);
        Pixels.Equal(outer, ui.Picture);
        ui.Press(Select);
        Pixels.Equal(inner, ui.Picture);
    }

    [Fact]
    public void A_device_without_a_back_key_gets_a_back_row_in_submenus()
    {
        TestApp ui = Small(new Menu("Root") { Numbered(2) }, InputScheme.ThreeButtons);
        Assert.Equal(["Root", "List"], ui.Text);
        ui.Press(Select, Up);
        Assert.Equal("Back", ui.Focus);
        ui.Press(Select);
        Assert.Equal("List", ui.Focus);
        ui.Press(Select);
        Assert.Equal("Item 0", ui.Focus);
    }

    [Fact]
    public void The_selection_stays_on_its_item_as_others_come_and_go()
    {
        Menu menu = Numbered(5);
        TestApp ui = Small(menu);
        ui.Press(Down, Down);
        menu.Insert(0, new HeadingItem("New"));
        menu[1].IsVisible = false;
        menu.Remove(menu[2]);
        Assert.Equal(("Item 2", 2), (ui.Focus, menu.SelectedIndex));

        menu.Remove(menu[2]);
        Assert.Equal("Item 3", ui.Focus);
        menu[2].IsVisible = false;
        Assert.Equal("Item 4", ui.Focus);
        menu.Clear();
        Assert.Equal(["List", "Empty"], ui.Text);
        Assert.Equal(-1, menu.SelectedIndex);
        menu.Add(new ActionItem("Again", () => { }));
        Assert.Equal("Again", ui.Focus);
    }

    [Fact]
    public void Headings_and_disabled_items_are_passed_over()
    {
        State<bool> unlocked = new(false);
        TestApp ui = Wide(new Menu("")
        {
            new HeadingItem("H"),
            new ActionItem("A", () => { }),
            new ActionItem("B", () => { }) { EnabledWhen = unlocked },
            new ActionItem("C", () => { }) { VisibleWhen = unlocked },
            new ActionItem("D", () => { }),
        });
        Assert.Equal("ADAD", Walk(ui, 4));
        unlocked.Value = true;
        Assert.Equal("ABCD", Walk(ui, 4));
    }

    [Fact]
    public void An_all_disabled_menu_can_be_read_to_its_end_and_runs_nothing()
    {
        int runs = 0;
        TestApp ui = Small(new Menu("Off", () => 8, i => new ActionItem($"Item {i}", () => runs++) { IsEnabled = false }));
        HashSet<string> seen = [];
        for (int press = 0; press < 8; press++, ui.Press(Select, Down))
        {
            seen.UnionWith(ui.Text);
        }

        Assert.Equal((9, 0), (seen.Count, runs));
    }

    [Fact]
    public void A_step_in_a_list_of_100000_reads_as_few_items_as_in_one_of_10()
    {
        int[] made = [.. new[] { 10, 100_000 }.Select(count =>
        {
            int reads = 0;
            TestApp ui = Small(new Menu("", () => count, i => new ActionItem($"{i + (++reads * 0)}", () => { })));
            ui.Press(Down, Down, Down, Down, Down);
            return reads;
        })];

        Assert.Equal(made[0], made[1]);
        Assert.InRange(made[1], 6, 8);
    }

    [Fact]
    public void A_generated_list_follows_its_count()
    {
        State<int> count = new(50);
        Menu menu = new("", count, i => new ActionItem($"{i}", () => { })) { SelectedIndex = 40 };
        TestApp ui = Small(menu);
        Assert.Equal("40", ui.Focus);
        count.Value = 2;
        Assert.Equal(["0", "1"], ui.Text);
        Assert.Equal(1, menu.SelectedIndex);
    }

    [Fact]
    public void A_long_label_scrolls_only_while_focused()
    {
        TestApp ui = Small(new Menu("") { new ActionItem("Short", () => { }), new ActionItem("A label that is much too long for the row", () => { }) });
        Assert.Equal(Timeout.InfiniteTimeSpan, ui.App.Update());
        ui.Press(Down);
        Assert.EndsWith("…", ui.Text[1]);
        Bitmap resting = ui.Picture;
        ui.Advance(Ms(1500));
        Assert.NotEqual(resting, ui.Picture);
        ui.Press(Up);
        Assert.Equal(Timeout.InfiniteTimeSpan, ui.App.Update());
    }

    [Fact]
    public void One_value_costs_a_few_bytes()
    {
        State<int> volume = new(40);
        TestApp ui = Wide(new Menu("Settings") { new NumberItem<int>("Volume", volume, 0, 100) });
        Assert.InRange(ui.AssertBusBudget(30, () => volume.Value = 45), 1, 30);
    }

    [Fact]
    public void An_async_action_is_busy_until_it_ends()
    {
        TaskCompletionSource work = new();
        int starts = 0;
        TestApp ui = Wide(new Menu("") { new ActionItem("Save", () => ++starts == 1 ? work.Task : Task.CompletedTask) });
        Bitmap idle = ui.Picture;
        ui.Press(Select, Select);
        Assert.Equal(1, starts);
        Assert.NotEqual(idle, ui.Picture);

        work.SetResult();
        Pixels.Equal(idle, ui.Picture);
        ui.Press(Select);
        Assert.Equal(2, starts);
    }

    [Fact]
    public void A_busy_generated_item_survives_a_refresh()
    {
        State<int> count = new(2);
        int starts = 0;
        TestApp ui = Wide(new Menu("", count, _ => new ActionItem("Go", () => new TaskCompletionSource<int>(++starts).Task)));
        ui.Press(Select);
        count.Value = 3;
        ui.Press(Select);
        Assert.Equal(1, starts);
    }

    [Fact]
    public void A_submenus_row_follows_its_title_and_visibility()
    {
        State<bool> expert = new(false);
        Menu service = new("Service") { VisibleWhen = expert };
        TestApp ui = Wide(new Menu("") { new ActionItem("A", () => { }), service });
        Assert.Equal(["A"], ui.Text);
        (expert.Value, service.TitleBar.Title) = (true, "Workshop");
        Assert.Equal(["A", "Workshop"], ui.Text);
        service.IsVisible = false;
        Assert.Equal(["A"], ui.Text);
    }

    [Fact]
    public void An_item_added_twice_and_a_cycle_say_what_to_do()
    {
        Menu inner = new("Inner"), outer = new("Outer") { inner };
        Assert.Contains("remove it from there first", Assert.Throws<InvalidOperationException>(() => outer.Add(inner)).Message);
        Assert.Contains("inside itself", Assert.Throws<InvalidOperationException>(() => inner.Add(outer)).Message);
        Assert.True(outer.Remove(inner));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Under_random_change_the_selection_is_in_view_and_the_panel_equals_a_full_repaint(int seed)
    {
        Random random = new(seed);
        Menu menu = Numbered(6);
        TestApp ui = Small(menu, InputScheme.ThreeButtons);
        for (int step = 0; step < 1500; step++)
        {
            MenuItem some = menu.Count > 0 ? menu[random.Next(menu.Count)] : new HeadingItem("");
            Action[] changes =
            [
                () => ui.Press(Down), () => ui.Press(Up), () => ui.Press(Select), () => menu.Remove(some),
                () => some.IsVisible ^= true, () => some.IsEnabled ^= true,
                () => menu.Insert(random.Next(menu.Count + 1), random.Next(4) == 0 ? new HeadingItem($"H{step}") : new NumberItem<int>($"N{step}", new State<int>(0), 0, 9)),
            ];
            changes[random.Next(changes.Length)]();

            Bitmap shown = ui.Picture;
            Assert.True(ui.Focus is null ? menu.All(item => !item.IsVisible) : ui.Text.Any(line => line.Split(' ')[0] == ui.Focus.Split(' ')[0]), $"Step {step}:\n{shown}");
            Canvas whole = new(72, 40);
            ui.App.Tree.PaintWhole(whole);
            Pixels.Equal(whole.ToBitmap(), shown);
        }
    }

    private static string Walk(TestApp ui, int steps) => string.Concat(Enumerable.Range(0, steps).Select(_ =>
    {
        string focus = ui.Focus;
        ui.Press(Down);
        return focus;
    }));
}
