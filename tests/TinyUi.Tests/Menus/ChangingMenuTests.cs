namespace TinyUi.Tests;

public sealed class ChangingMenuTests
{
    private readonly State<string[]> _files = new(["a", "b", "c"]);

    [Fact]
    public void Labels_and_titles_follow_state()
    {
        State<int> count = new(1);
        Menu inner = new(() => $"Inner {count.Value}");
        TestApp ui = Wide(new Menu(() => $"Outer {count.Value}")
        {
            new ActionItem(() => $"Add to {count.Value}", () => count.Value++),
            inner,
            new SubmenuItem(() => $"Screen {count.Value}", new Screen(() => $"Title {count.Value}", new Button(() => $"Button {count.Value}", () => count.Value++))),
        });

        ui.Press(Select);
        Assert.Equal(["Outer 2", "Add to 2", "Inner 2", "Screen 2"], ui.Text);
        inner.TitleBar.Title = "Fixed";
        ui.Press(Down, Down, Select, Select);
        Assert.Equal(["Title 3", "Button 3"], ui.Text);
        ui.Press(Back);
        Assert.Equal(["Outer 3", "Add to 3", "Fixed", "Screen 3"], ui.Text);
    }

    [Fact]
    public void An_item_that_comes_in_place_of_the_selected_one_is_selected()
    {
        State<bool> running = new(false);
        TestApp ui = Wide(new Menu("M")
        {
            new ActionItem("Start", () => running.Value = true) { VisibleWhen = () => !running.Value },
            new ActionItem("Stop", () => running.Value = false) { VisibleWhen = running },
            new ActionItem("Erase", () => { }),
        });

        ui.Press(Select);
        Assert.Equal("Stop", ui.Focus);
        ui.Press(Select);
        Assert.Equal("Start", ui.Focus);
    }

    [Fact]
    public void The_focus_goes_from_a_hidden_or_disabled_button_to_its_neighbour()
    {
        Button[] buttons = [.. "ABCD".Select(letter => new Button($"{letter}", () => { }))];
        TestApp ui = Wide(new Row(buttons));
        ui.Press(Down, Down);
        buttons[2].IsVisible = false;
        Assert.Equal("D", ui.Focus);
        buttons[3].IsEnabled = false;
        Assert.Equal("B", ui.Focus);
    }

    [Fact]
    public void The_selection_stays_with_its_element()
    {
        TestApp ui = Wide(Menu.From("F", () => _files.Value, file => new ActionItem(file, () => { })));
        ui.Press(Down);
        _files.Value = ["new", "a", "b", "c"];
        Assert.Equal("b", ui.Focus);
        _files.Value = ["b", "x", "c"];
        Assert.Equal("b", ui.Focus);
        _files.Value = ["x", "c"];
        Assert.Equal("x", ui.Focus);
        _files.Value = [];
        Assert.Null(ui.Focus);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void After_any_change_to_a_list_the_rows_are_a_run_of_it_around_the_selection(int seed)
    {
        Random random = new(seed);
        TestApp ui = Wide(Menu.From("F", () => _files.Value, file => new ActionItem(file, () => { })));
        for (int step = 0; step < 400; step++)
        {
            ui.Turn(random.Next(-9, 10));
            string selected = ui.Focus;
            List<string> next = [.. _files.Value.Where(_ => random.Next(step % 50 == 0 ? 2 : 40) > 0)];
            for (int added = random.Next(8); added > 0; added--)
            {
                next.Insert(random.Next(next.Count + 1), $"{step}.{added}");
            }

            _files.Value = [.. next];
            ui.Advance(Ms(500));
            if (next.Count > 0)
            {
                string[] rows = [.. ui.Text.Skip(1)];
                Assert.Equal(next.Skip(next.IndexOf(rows[0])).Take(rows.Length), rows);
                Assert.Contains(ui.Focus, rows);
                Assert.True(ui.Focus == selected || !next.Contains(selected), $"Step {step} moved the selection from {selected} to {ui.Focus}.");
            }
        }
    }

    [Fact]
    public void A_list_that_is_replaced_while_its_rows_are_made_is_not_read_past_its_end()
    {
        TestApp ui = Wide(Menu.From("F", () => _files.Value, file =>
        {
            _files.Value = _files.Value.Length > 1 ? ["z"] : _files.Value;
            return new ActionItem(file, () => { });
        }));

        Assert.Equal(["F", "z"], ui.Text);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_busy_item_goes_when_its_element_does(bool fromList)
    {
        ActionItem Delete(string file) => new(file, async () =>
        {
            _files.Value = [.. _files.Value.Except([file])];
            await Task.Delay(Ms(1000), App.Current.TimeProvider);
        });
        TestApp ui = Wide(fromList ? Menu.From("F", () => _files.Value, Delete) : new Menu("F", () => _files.Value.Length, index => Delete(_files.Value[index])));

        ui.Press(Select);
        Assert.Equal(["F", "b", "c"], ui.Text);
    }

    [Fact]
    public void A_busy_item_moves_with_its_element_and_stays_busy()
    {
        int runs = 0;
        TestApp ui = Wide(Menu.From("F", () => _files.Value, file => new ActionItem(file, () =>
        {
            runs++;
            return new TaskCompletionSource().Task;
        })));

        ui.Press(Select);
        _files.Value = ["new", "a", "b"];
        ui.Press(Select);
        Assert.Equal(["F", "new", "a", "b"], ui.Text);
        Assert.Equal(("a", 1), (ui.Focus, runs));
    }
}
