using TinyUi;
using TinyUi.Drivers;

using var display = Oled.OpenI2c(Panels.Ssd1306_128x64);
await new App(display).RunAsync(new Label("Hello!") { Font = Font.Large, TextAlignment = Alignment.Center });
