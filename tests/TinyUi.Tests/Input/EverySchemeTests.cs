using System.Net;

namespace TinyUi.Tests;

/// <summary>Every item, control and dialog can be completed and left with every set of controls.</summary>
public sealed class EverySchemeTests
{
    private static readonly Dictionary<string, Func<Trial>> Trials = new()
    {
        ["number"] = () => Item(40, 45, state => new NumberItem<int>("It", state, 0, 100, 5), hand => hand.Increase(), hand => hand.Choose()),
        ["slider"] = () => Item(0.2, 0.3, state => new SliderItem<double>("It", state, 0, 1, 0.1) { Preview = true }, hand => hand.Increase(), hand => hand.Choose()),
        ["choice"] = () => Item(DayOfWeek.Monday, DayOfWeek.Tuesday, state => new ChoiceItem<DayOfWeek>("It", state), hand => hand.Next(), hand => hand.Choose()),
        ["text"] = () => Item("xy", "xB7", state => new TextItem("It", state), hand => hand.Choose("Erase", "NextPage", "B", "NextPage", "7"), hand => hand.Choose("Done")),
        ["pin"] = () => Item("0000", "2580", state => new PinItem("It", state), hand => hand.Choose("2", "5", "8", "0"), hand => hand.Choose()),
        ["time"] = () => Item(new TimeOnly(23, 30), new TimeOnly(0, 30), state => new TimeItem("It", state), hand => hand.Increase(), Times(2)),
        ["date"] = () => Item(new DateOnly(2024, 2, 29), new DateOnly(2025, 2, 28), state => new DateItem("It", state), hand => hand.Increase(), Times(3)),
        ["address"] = () => Item(IPAddress.Parse("9.0.0.1"), IPAddress.Parse("10.0.0.1"), state => new IPAddressItem("It", state), hand => hand.Increase(), Times(4)),
        ["confirmed action"] = () => Item(0, 1, state => new ActionItem("It", () => state.Value++) { Confirm = true }, _ => { }, hand => hand.Choose("Yes")),
        ["action in a submenu"] = () => Item(0, 1, state => new Menu("It") { new ActionItem("Go", () => state.Value++) }, _ => { }, hand => hand.Choose("Go"), thenLeave: true),
        ["toggle in a submenu"] = () => Item(false, true, state => new Menu("It") { new ToggleItem("On", state) }, _ => { }, hand => hand.Choose("On"), thenLeave: true),
        ["checkbox"] = () => Form(false, true, state => new Checkbox("Box", state), hand => hand.Choose("Box")),
        ["radio button"] = () => Form(0, 1, state => new RadioButton<int>("One", state, 1), hand => hand.Choose("One")),
        ["button"] = () => Form(0, 1, state => new Button("Go", () => state.Value++), hand => hand.Choose("Go")),
        ["button on a later page"] = () => Form(0, 1, state => new Pages(new Label("a"), new PagedText("b\nb\nb\nb\nb"), new Button("Go", () => state.Value++)), hand => hand.Choose("Go")),
        ["slider control"] = () => Form(3, 4, state => new Slider<int>(state, 0, 9), hand =>
        {
            hand.Choose("Slider");
            hand.Increase();
            hand.Choose();
        }),
        ["alert"] = () => Dialog(true, async app =>
        {
            await app.AlertAsync(string.Join(' ', Enumerable.Repeat("A long story.", 9)));
            return true;
        }, hand => hand.Choose("OK"), whenLeft: true),
        ["confirm"] = () => Dialog(true, app => app.ConfirmAsync("Sure?"), hand => hand.Choose("Yes")),
        ["pick"] = () => Dialog(2, app => app.PickAsync("Pick", ["a", "b", "c"]), hand => hand.Choose("c")),
        ["ask a text"] = () => Dialog("hi", app => app.AskTextAsync("Say"), hand => hand.Choose("h", "i", "Done")),
        ["ask a PIN"] = () => Dialog("42", app => app.AskPinAsync("PIN", 2), hand => hand.Choose("4", "2", "Done")),
        ["ask a number"] = () => Dialog(6, app => app.AskNumberAsync("How many", 5, 0, 9), hand =>
        {
            hand.Increase();
            hand.Choose();
        }),
    };

    public static IEnumerable<object[]> Cases() =>
        from name in Trials.Keys from scheme in Enum.GetValues<InputScheme>() select new object[] { name, scheme };

    [Theory]
    [MemberData(nameof(Cases))]
    public void It_can_be_left_and_then_completed(string name, InputScheme scheme)
    {
        Trial trial = Trials[name]();
        TestApp ui = Small(new Menu("Root") { new ActionItem("First", () => { }), trial.Item }, scheme);
        Operator hand = new(ui, scheme);

        hand.Choose("It");
        trial.Change(hand);
        hand.Leave();
        Assert.Equal((trial.WhenLeft, "It", "Root"), (trial.Read(), ui.Focus, ui.Text[0]));

        hand.Choose();
        trial.Change(hand);
        trial.Finish(hand);
        Assert.Equal((trial.WhenDone, "It", "Root"), (trial.Read(), ui.Focus, ui.Text[0]));
        hand.Next();
        Assert.Equal("First", ui.Focus);
    }

    private static Action<Operator> Times(int count) => hand => Enumerable.Range(0, count).ToList().ForEach(_ => hand.Choose());

    private static Trial Item<T>(T before, T after, Func<State<T>, MenuItem> make, Action<Operator> change, Action<Operator> finish, bool thenLeave = false)
    {
        State<T> state = new(before);
        return new Trial(make(state), change, thenLeave ? finish + (hand => hand.Leave()) : finish, () => state.Value, before, after);
    }

    private static Trial Form<T>(T before, T after, Func<State<T>, Widget> make, Action<Operator> operate) =>
        Item(before, after, state => new SubmenuItem("It", new Column(new Button("Other", () => { }), make(state))), _ => { }, operate, thenLeave: true);

    private static Trial Dialog<T>(T answer, Func<App, Task<T>> ask, Action<Operator> finish, T whenLeft = default)
    {
        object result = "never answered";
        return new Trial(new ActionItem("It", async () => result = await ask(App.Current)), _ => { }, finish, () => result, whenLeft, answer);
    }

    private sealed record Trial(MenuItem Item, Action<Operator> Change, Action<Operator> Finish, Func<object> Read, object WhenLeft, object WhenDone);
}
