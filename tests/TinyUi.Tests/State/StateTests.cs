using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace TinyUi.Tests;

public sealed class StateTests
{
    [Fact]
    public void A_derived_value_follows_every_state_that_it_reads_now()
    {
        State<bool> useFirst = new(true);
        State<int> first = new(1), second = new(2);
        int reads = 0;
        TestApp ui = Wide(new ValueLabel<int>(() => (++reads * 0) + (useFirst.Value ? first.Value : second.Value)));

        useFirst.Value = false;
        Assert.Equal(["2"], ui.Text);
        second.Value = 5;
        Assert.Equal(["5"], ui.Text);
        first.Value = 9;
        ui.App.Update();
        Assert.Equal(3, reads);
    }

    [Fact]
    public void Changed_is_raised_for_new_values_only()
    {
        State<int> state = new(1);
        List<int> seen = [];
        state.Changed += seen.Add;
        (state.Value, state.Value, state.Value) = (1, 2, 2);
        Assert.Equal([2], seen);
    }

    [Fact]
    public void A_getter_and_setter_are_read_and_written_and_refreshed_on_request()
    {
        int stored = 3;
        State<int> state = new(() => stored, value => stored = Math.Min(value, 4));
        TestApp ui = Wide(new Menu("") { new NumberItem<int>("N", state, 0, 9) });
        ui.Press(Select, Up, Up, Select);
        Assert.Equal((4, "N 4"), (stored, ui.Text[0]));

        stored = 1;
        state.Refresh();
        Assert.Equal("N 1", ui.Text[0]);
    }

    [Fact]
    public void A_notifying_object_is_followed_in_both_directions()
    {
        Lamp lamp = new();
        State<int> level = new(lamp, () => lamp.Level, value => lamp.Level = value);
        TestApp ui = Wide(new Menu("")
        {
            new NumberItem<int>("Level", level, 0, 9),
            new ReadOnlyItem<int>("Watts", Live.Watch(lamp, () => lamp.Level * 10)),
        });
        int changes = 0;
        level.Changed += _ => changes++;

        GC.Collect();
        lamp.Level = 5;
        Assert.Equal(["Level 5", "Watts 50"], ui.Text);
        ui.Press(Select, Up, Select);
        Assert.Equal((6, 2), (lamp.Level, changes));
    }

    [Fact]
    public void A_polled_value_is_read_only_while_it_shows()
    {
        int reads = 0;
        ValueLabel<int> label = new(Live.Poll(() => ++reads, Ms(1000)));
        TestApp ui = Wide(label);
        ui.Advance(Ms(3000));
        Assert.Equal(["4"], ui.Text);

        ui.App.Push(new Label("Over"));
        ui.Advance(Ms(9000));
        Assert.Equal((4, Timeout.InfiniteTimeSpan), (reads, ui.App.Update()));
        ui.Press(Back);
        Assert.Equal(["5"], ui.Text);
    }

    [Fact]
    public void A_polled_value_is_not_read_again_by_other_repaints()
    {
        int reads = 0;
        TestApp ui = Small(new Menu("") { new ReadOnlyItem<int>("A label so long that it scrolls", Live.Poll(() => ++reads, Ms(1000))) });
        ui.Advance(Ms(3500));
        Assert.Equal(4, reads);
    }

    [Fact]
    public void A_tween_eases_to_its_target_and_then_rests()
    {
        State<double> target = new(0);
        TestApp ui = Wide(new ValueLabel<double>(Live.Tween(target, Ms(330))) { Format = "0" });
        target.Value = 1000;
        ui.Advance(Ms(165));
        Assert.Equal(["875"], ui.Text);
        ui.Advance(Ms(165));
        Assert.Equal(["1000"], ui.Text);
        Assert.Equal(Timeout.InfiniteTimeSpan, ui.App.Update());
    }

    [Fact]
    public void A_removed_widget_is_not_kept_alive_by_its_state()
    {
        State<string> text = new("x");
        Column column = [];
        TestApp ui = Wide(column);
        WeakReference label = AddAndRemove(ui, column, text);
        GC.Collect();

        Assert.False(label.IsAlive);
        GC.KeepAlive(text);
        GC.KeepAlive(ui);
    }

    [Fact]
    public void A_notifying_object_does_not_keep_its_state_alive()
    {
        Lamp lamp = new();
        WeakReference state = Bind(lamp);
        GC.Collect();
        lamp.Level = 1;
        Assert.Equal((false, false), (state.IsAlive, lamp.HasListeners));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference Bind(Lamp lamp) => new(new State<int>(lamp, () => lamp.Level, value => lamp.Level = value));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference AddAndRemove(TestApp ui, Column column, State<string> text)
    {
        Label label = new(text);
        column.Add(label);
        Assert.Equal(["x"], ui.Text);
        text.Value = "y";
        column.Remove(label);
        Assert.Empty(ui.Text);
        return new WeakReference(label);
    }

    private sealed class Lamp : INotifyPropertyChanged
    {
        public event PropertyChangedEventHandler PropertyChanged;

        public bool HasListeners => PropertyChanged is not null;

        public int Level
        {
            get;
            set
            {
                field = value;
                PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(nameof(Level)));
            }
        }
    }
}
