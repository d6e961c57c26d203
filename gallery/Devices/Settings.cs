using static TinyUi.Key;

namespace TinyUi.Gallery;

/// <summary>The menu that nearly every device has.</summary>
internal static class Settings
{
    public static Demo Demo { get; } = Demo.InFile(
        "Settings", [Select, Select, Down, Select, Up, Up, Up, Select, Down, Down, Down, Select, Down, Back, Down, Down, Down], Build);

    private enum FanMode
    {
        Off,
        Low,
        High,
        Auto,
    }

    private static Menu Build(Ticker ticker) => new("Settings")
    {
        new ToggleItem("Wi-Fi", new State<bool>(true)),
        new NumberItem<int>("Volume", new State<int>(40), min: 0, max: 100, step: 5) { Unit = "%" },
        new ChoiceItem<FanMode>("Fan", new State<FanMode>(FanMode.Auto)),
        new Menu("Display")
        {
            new SliderItem<int>("Light", new State<int>(7), min: 1, max: 10),
            new ToggleItem("Flip", new State<bool>(false)),
        },
        new Menu("System")
        {
            new ReadOnlyItem<string>("Version", () => "1.4.2"),
            new ActionItem("Reboot", () => Task.Delay(TimeSpan.FromSeconds(2), ticker.App.TimeProvider)) { Confirm = true },
        },
        new TimeItem("Alarm", new State<TimeOnly>(new TimeOnly(6, 30))),
    };
}
