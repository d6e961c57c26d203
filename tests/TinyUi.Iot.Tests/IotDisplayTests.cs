using System.Device.Gpio;
using System.Device.Spi;
using Iot.Device.Display;
using Iot.Device.Ili934x;
using Iot.Device.Ssd13xx;
using Microsoft.Extensions.Time.Testing;
using TinyUi.Input.Tests;
using TinyUi.Testing;

namespace TinyUi.Iot.Tests;

public class IotDisplayTests
{
    [Fact]
    public void An_app_shows_on_the_bindings_Ssd1306_and_switches_it_off()
    {
        using ImageFactory factory = new();
        using FakeI2c bus = new();
        using Ssd1306 device = new(bus, 128, 32);
        using IotDisplay display = new(device);
        App app = new(display) { TimeProvider = new FakeTimeProvider() };
        app.Push(new Label("Hello"));
        app.Update();
        Pixels.Equal(new TestApp(display.Size, new Label("Hello")).Picture, new Bitmap(128, 32, bus.Data.AsSpan(^512)));
        app.Stop();
        app.Update();
        Assert.Equal([0x00, 0xAE], bus.Writes[^1]);
        display.SetPower(DisplayPower.On);
        Assert.Equal([0x00, 0xAF], bus.Writes[^1]);
    }

    [Fact]
    public void An_LCD_takes_other_colours_and_is_blank_while_asleep()
    {
        using FakeSpi bus = new();
        using Pcd8544 device = new(1, bus, -1, -1, gpioController: new GpioController(new FakeGpio()));
        using IotDisplay display = new(device) { Foreground = Color.Black, Background = Color.White };
        Canvas frame = Noise.Of(new Size(84, 48));
        display.SetPower(DisplayPower.Asleep);
        display.Show(frame);
        Assert.Equal(new byte[504], bus.Sent[^504..]);
        display.SetPower(DisplayPower.On);
        Assert.Equal(frame.Pages.ToArray(), bus.Sent[^504..]);
        Assert.Throws<ArgumentException>("frame", () => display.Show(new Canvas(8, 8)));
    }

    [Fact]
    public void A_colour_display_gets_its_colours_without_an_image_factory()
    {
        using FakeSpi bus = new();
        using Ili9341 device = new(bus, 1, 2, gpioController: new GpioController(new FakeGpio()));
        using IotDisplay display = new(device) { Foreground = Color.Red, Background = Color.Blue };
        Canvas frame = new(display.Size.Width, display.Size.Height);
        frame.DrawPixel(frame.Width - 1, frame.Height - 1);
        display.Show(frame);
        Assert.Equal([0x00, 0x1F, 0xF8, 0x00], bus.Sent[^4..]);
    }

    private sealed class FakeSpi : SpiDevice
    {
        public List<byte> Sent { get; } = [];

        public override SpiConnectionSettings ConnectionSettings { get; } = new(0, 0);

        public override void Read(Span<byte> buffer) => buffer.Clear();

        public override void Write(ReadOnlySpan<byte> buffer) => Sent.AddRange(buffer);

        public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => Write(writeBuffer);
    }
}
