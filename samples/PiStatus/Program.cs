using PiStatus;
using TinyUi;
using TinyUi.Drivers;

// With --emulate it draws in the terminal, so that it can be tried without a panel.
Panel panel = Panels.Ssd1306_128x64;
EmulatedPanel? emulated = args.Contains("--emulate") ? new EmulatedPanel(panel) : null;
using TerminalPanel? terminal = emulated is null ? null : new TerminalPanel(emulated);

// A service may start before its panel is plugged in. The driver keeps trying.
using Oled display = emulated?.Open() ?? Oled.OpenI2c(panel, options: new OledOptions { AllowMissing = true });
display.StatusChanged += (_, change) => Console.Error.WriteLine($"Panel: {change.Status} {change.Error?.Message}");

TimeSpan often = TimeSpan.FromSeconds(2), seldom = TimeSpan.FromSeconds(30);
Grid readings = new(Length.Auto, Length.Fill)
{
    new Label("Address"), new Label(Live.Poll(Readings.Address, seldom)) { TextAlignment = Alignment.End },
    new Label("Load"), new ValueLabel<double>(Live.Poll(Readings.Load, often)) { Format = "0.00", TextAlignment = Alignment.End },
    new Label("CPU"), new ValueLabel<double>(Live.Poll(Readings.Celsius, often)) { Format = "0.0", Unit = " °C", TextAlignment = Alignment.End },
    new Label("Disk"), new ValueLabel<double>(Live.Poll(Readings.DiskUsed, seldom)) { Format = "0%", TextAlignment = Alignment.End },
};
readings.Rows = [Length.Fill];

// There is no key to wake it, so it dims and shifts but never sleeps.
App app = new(display) { BurnInCare = new() { SleepAfter = null, ShiftEvery = TimeSpan.FromMinutes(3) } };
await app.RunAsync(new Screen(Environment.MachineName, readings) { TitleBar = { ClockFormat = "HH:mm" } });
