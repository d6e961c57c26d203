using TinyUi;
using TinyUi.Drivers;

using var display = Oled.OpenI2c(Panels.Ssd1306_128x64);
using var buttons = new GpioButtons(up: 17, down: 27, select: 22);

var wifi = new State<bool>(true);
var volume = new State<int>(40);
var fan = new State<FanMode>(FanMode.Auto);

await new App(display, buttons).RunAsync(new Menu("Settings")
{
    new ToggleItem("Wi-Fi", wifi),
    new NumberItem<int>("Volume", volume, min: 0, max: 100, step: 5) { Unit = "%" },
    new ChoiceItem<FanMode>("Fan", fan),
    new Menu("System")
    {
        new ActionItem("Quit", () => App.Current.Stop()) { Confirm = true },
    },
});

internal enum FanMode { Off, Low, High, Auto }
