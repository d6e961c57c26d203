using System.Numerics;

namespace TinyUi.Tests;

public sealed class EditingTests
{
    private enum Mode
    {
        Off,
        NightMode,
        UseGPS,
    }

    [Fact]
    public void Without_preview_the_state_changes_once_on_commit()
    {
        Assert.Equal([7], Changes(preview: false, Select, Up, Up, Back, Select, Up, Up, Select));
    }

    [Fact]
    public void With_preview_it_follows_and_a_cancel_restores_it()
    {
        Assert.Equal([6, 7, 5], Changes(preview: true, Select, Up, Up, Back));
    }

    [Fact]
    public void A_refused_value_is_explained_and_never_reaches_the_state()
    {
        State<int> state = new(2);
        TestApp ui = Wide(new Menu("") { new NumberItem<int>("N", state, 0, 9) { Preview = true, Validate = n => n == 3 ? "Not three" : null } });
        ui.Press(Select, Up, Select);
        Assert.Equal((2, "Not three"), (state.Value, ui.Text[^1]));
        ui.Press(Up, Select);
        ui.Advance(Ms(2000));
        Assert.Equal(["N 4"], ui.Text);
    }

    [Fact]
    public void Removing_the_item_cancels_its_edit()
    {
        State<int> state = new(2);
        Menu menu = new("") { new NumberItem<int>("N", state, 0, 9) { Preview = true }, new ActionItem("A", () => { }) };
        TestApp ui = Wide(menu);
        ui.Press(Select, Up);
        menu.Remove(menu[0]);
        Assert.Equal(("A", 2), (ui.Focus, state.Value));
    }

    [Fact]
    public void Fractional_steps_do_not_drift()
    {
        Assert.Equal(0.3, After(0.0, 0, 100, 0.1, 3));
        Assert.Equal(70.1, After(0.0, 0, 100, 0.1, 701));
        Assert.Equal(-0.35f, After(0f, -1, 1, 0.05f, -7));
        Assert.Equal(0.7m, After(0m, 0, 1, 0.1m, 7));
        Assert.Equal((Half)0.3, After((Half)0, (Half)0, (Half)1, (Half)0.1, 3));
    }

    [Fact]
    public void No_type_overflows_at_its_ends()
    {
        Assert.Equal(255, After<byte>(250, 0, 255, 10, 3));
        Assert.Equal(0u, After(3u, 0u, 9u, 2u, -5));
        Assert.Equal(long.MaxValue, After(long.MaxValue - 1, long.MinValue, long.MaxValue, 1, 4));
        Assert.Equal(Int128.MinValue, After(Int128.MinValue + 1, Int128.MinValue, Int128.MaxValue, 1, -4));
        Assert.Equal(BigInteger.Pow(10, 30) + 2, After(BigInteger.Pow(10, 30), 0, BigInteger.Pow(10, 40), 1, 2));
        Assert.Equal(0.2, After(0.0, double.NegativeInfinity, double.PositiveInfinity, 0.1, 2));
        Assert.Equal(0.2, After(0.0, double.MinValue, double.MaxValue, 0.1, 2));
    }

    [Theory]
    [InlineData(500, -1, 95)]
    [InlineData(42, 1, 45)]
    [InlineData(44, -1, 40)]
    [InlineData(double.NaN, 1, 5)]
    [InlineData(double.PositiveInfinity, 0, 100)]
    public void An_odd_value_is_brought_onto_the_range_by_an_edit(double value, int steps, double expected)
    {
        Assert.Equal(expected, After(value, 0, 100, 5, steps));
    }

    [Fact]
    public void A_number_wraps_when_asked_to_or_when_there_is_only_one_way()
    {
        State<int> state = new(9);
        Wide(new Menu("") { new NumberItem<int>("N", state, 0, 9) { Wrap = true } }).Press(Select, Up, Select);
        Assert.Equal(0, state.Value);

        state.Value = 9;
        Wide(new Menu("") { new NumberItem<int>("N", state, 0, 9) }, InputScheme.TwoButtons).Press(Select, Down, Select);
        Assert.Equal(0, state.Value);
    }

    [Fact]
    public void Holding_or_spinning_speeds_up_on_a_long_range_only()
    {
        static int Travel(int max, Action<TestApp> input)
        {
            State<int> state = new(0);
            TestApp ui = Wide(new Menu("") { new NumberItem<int>("N", state, 0, max) { Preview = true } });
            ui.Press(Select);
            input(ui);
            return state.Value;
        }

        Assert.Equal(30, Travel(10_000, ui => ui.Turn(30)));
        Assert.Equal(30, Travel(35, ui => ui.Turn(30, Ms(10))));
        Assert.InRange(Travel(10_000, ui => ui.Turn(30, Ms(10))), 100, 200);
        Assert.Equal(10_000, Travel(10_000, ui => ui.Hold(Up, Ms(9000))));
    }

    [Fact]
    public void A_bad_range_says_what_to_do()
    {
        Assert.Contains("Swap them", Assert.Throws<ArgumentException>(() => new NumberItem<int>("", new State<int>(0), 9, 1)).Message);
        Assert.Contains("above zero", Assert.Throws<ArgumentException>(() => new SliderItem<int>("", new State<int>(0), 0, 1, 0)).Message);
        Assert.Contains("NaN", Assert.Throws<ArgumentException>(() => new NumberItem<double>("", new State<double>(0), double.NaN, 1)).Message);
        Assert.Contains("not an enum", Assert.Throws<ArgumentException>(() => new ChoiceItem<int>("", new State<int>(0))).Message);
    }

    [Fact]
    public void Values_read_well()
    {
        TestApp ui = new(new Size(128, 128), new Menu("")
        {
            new NumberItem<double>("A", new State<double>(2), 0, 9, 0.25) { Unit = " V" },
            new NumberItem<int>("B", new State<int>(500), 0, 9),
            new ChoiceItem<Mode>("C", new State<Mode>(Mode.NightMode)),
            new ChoiceItem<Mode>("D", new State<Mode>(Mode.UseGPS)),
            new ChoiceItem<int>("E", new State<int>(1), [1, 2]) { NameOf = n => $"x{n}" },
            new ReadOnlyItem<double>("F", () => -0.01) { Format = "0.0" },
            new ReadOnlyItem<float>("G", () => float.NegativeInfinity),
            new PinItem("H", new State<string>("123456"), 6),
            new NumberItem<double>("I", new State<double>(0.5), 0, 1),
        });
        Assert.Equal(["A 2.00 V", "B 500", "C Night mode", "D Use GPS", "E x1", "F 0.0", "G --", "H ••••", "I 0.5"], ui.Text);
    }

    [Fact]
    public void A_secret_never_shows_and_a_short_PIN_is_not_taken()
    {
        State<string> pin = new("9999"), password = new("hunter2");
        TestApp ui = Wide(new Menu("") { new PinItem("PIN", pin), new TextItem("Key", password) { IsMasked = true } });
        ui.Press(Select, Select, Left, Select);
        Assert.Equal(("9999", "Done"), (pin.Value, ui.Focus));

        ui.Press(Back, Down, Select, Select, Select);
        Assert.Equal("••", ui.Text[1]);
    }

    [Fact]
    public void The_keyboard_erases_whole_letters_and_keeps_to_its_limit()
    {
        State<string> name = new("ae\u0301");
        TestApp ui = Wide(new Menu("") { new TextItem("Name", name) { MaxLength = 2, Characters = "xy" } });
        new Operator(ui, InputScheme.Everything).Choose("Name", "Erase", "x", "y", "Done");
        Assert.Equal("ax", name.Value);
    }

    private static List<int> Changes(bool preview, params Key[] keys)
    {
        State<int> state = new(5);
        List<int> changes = [];
        state.Changed += changes.Add;
        Wide(new Menu("") { new NumberItem<int>("N", state, 0, 9) { Preview = preview } }).Press(keys);
        return changes;
    }

    private static T After<T>(T value, T min, T max, T step, int steps)
        where T : struct, INumber<T>
    {
        State<T> state = new(value);
        Wide(new Menu("") { new NumberItem<T>("N", state, min, max, step) }).Press([Select, .. Enumerable.Repeat(steps > 0 ? Up : Down, Math.Abs(steps)), Select]);
        return state.Value;
    }
}
