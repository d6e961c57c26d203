using Iot.Device.Graphics;
using Iot.Device.Ssd13xx;
using Iot.Device.Ssd13xx.Commands;
using Iot.Device.Ssd13xx.Commands.Ssd1306Commands;
using Microsoft.Extensions.Time.Testing;
using TinyUi.Drivers;
using TinyUi.Testing;
using static Iot.Device.Ssd13xx.Commands.Ssd1306Commands.SetMemoryAddressingMode;

namespace TinyUi.Iot.Tests;

public sealed class OledSsd1306Tests : IDisposable
{
    private readonly ImageFactory _factory = new();
    private EmulatedPanel _glass;
    private Oled _oled;

    public static TheoryData<string> PanelIds => [.. Panels.All.Select(panel => panel.Id)];

    public void Dispose() => _factory.Dispose();

    [Theory]
    [MemberData(nameof(PanelIds))]
    public void An_image_fills_the_whole_panel_in_any_rotation(string id)
    {
        using Ssd1306 device = Open(Panels.Find(id));
        foreach (Rotation rotation in Enum.GetValues<Rotation>())
        {
            _oled.Rotation = rotation;
            using BitmapImage image = device.GetBackBufferCompatibleImage();
            Assert.Same(_factory.Made[^1], image);
            Canvas picture = Noise.Of(_oled.Size);
            picture.CopyTo(image);
            device.DrawBitmap(image);
            Pixels.Equal(picture.ToBitmap(), _glass.ToBitmap(rotation));
            device.ClearScreen();
            Assert.Empty(Lit());
        }
    }

    [Fact]
    public void A_changed_pixel_costs_a_few_bytes_where_the_binding_resends_its_32_rows()
    {
        using FakeI2c bus = new();
        using Ssd1306 theirs = new(bus, 128, 64), ours = Open();
        using BitmapImage image = ours.GetBackBufferCompatibleImage();
        ours.DrawBitmap(image);
        image.SetPixel(70, 20, Color.White);
        BusTraffic before = _glass.Traffic;
        bus.Writes.Clear();
        theirs.DrawBitmap(image);
        ours.DrawBitmap(image);
        Assert.Equal(128 * 32 / 8, bus.Data.Length);
        Assert.InRange((_glass.Traffic - before).Cost, 1, 16);
        Assert.Equal([(70, 20)], Lit());
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.6)]
    public void Colours_are_lit_as_the_binding_lights_them(double threshold)
    {
        using FakeI2c bus = new();
        using Ssd1306 theirs = new(bus, 128, 32), ours = Open(Panels.Ssd1306_128x32);
        theirs.BrightnessThreshold = ours.BrightnessThreshold = threshold;
        using BitmapImage image = ours.GetBackBufferCompatibleImage();
        new Random(1).NextBytes(image.AsByteSpan());
        bus.Writes.Clear();
        theirs.DrawBitmap(image);
        ours.DrawBitmap(image);
        Pixels.Equal(new Bitmap(128, 32, bus.Data), _glass.ToBitmap());
    }

    [Theory]
    [InlineData(128, 32)]
    [InlineData(200, 100)]
    public void An_image_of_another_size_goes_to_the_top_left(int width, int height)
    {
        using Ssd1306 device = Open();
        using BitmapImage image = BitmapImage.CreateBitmap(width, height, PixelFormat.Format32bppArgb);
        image.SetPixel(127, 31, Color.White);
        device.DrawBitmap(image);
        Assert.Equal([(127, 31)], Lit());
    }

    [Fact]
    public void A_prerendered_frame_can_be_sent_as_data_again_and_again()
    {
        using Ssd1306 device = Open(Panels.Ssd1315_72x40);
        using BitmapImage image = device.GetBackBufferCompatibleImage();
        Canvas picture = Noise.Of(_oled.Size);
        picture.CopyTo(image);
        device.SendData(new byte[72 * 5]);
        device.SendData(device.PreRenderBitmap(image));
        Pixels.Equal(picture.ToBitmap(), _glass.ToBitmap());
    }

    [Fact]
    public void Raw_data_follows_each_addressing_mode_even_on_a_controller_without_it()
    {
        using Ssd1306 device = Open(Panels.Sh1106_128x64);
        device.SendCommand(new SetMultiplexRatio(0x1F));
        device.SendCommand(new SetColumnAddress(10, 11));
        device.SendCommand(new SetPageAddress(PageAddress.Page6, PageAddress.Page7));
        device.SendData([1, 2, 4]);
        Assert.Equal([(10, 48), (11, 49), (10, 58)], Lit());

        device.ClearScreen();
        device.SendCommand(new SetMemoryAddressingMode(AddressingMode.Vertical));
        device.SendData([1, 2, 4]);
        Assert.Equal([(10, 48), (11, 50), (10, 57)], Lit());

        device.ClearScreen();
        device.SendCommand(new SetMemoryAddressingMode(AddressingMode.Page));
        device.SendCommand(new SetPageStartAddressForPageAddressingMode(PageAddress.Page2));
        device.SendCommand(new SetLowerColumnStartAddressForPageAddressingMode(0xE));
        device.SendCommand(new SetHigherColumnStartAddressForPageAddressingMode(7));
        device.SendData([1, 2, 4]);
        Assert.Equal([(126, 16), (127, 17), (0, 18)], Lit());
    }

    [Fact]
    public void Settings_reach_the_driver_and_the_constructor_changes_none()
    {
        using Ssd1306 device = Open();
        Assert.Equal(77, _glass.Contrast);
        device.SendCommand(new SetContrastControlForBank0(200));
        Assert.Equal(200, _glass.Contrast);
        device.SendCommand(new SetInverseDisplay());
        Assert.Equal(128 * 64, Lit().Length);
        device.SendCommand(new SetNormalDisplay());
        Assert.Empty(Lit());
        device.EnableDisplay(false);
        Assert.False(_glass.IsLit);
        device.EnableDisplay(true);
        Assert.True(_glass.IsLit);
    }

    [Fact]
    public void What_cannot_be_done_is_refused_but_its_default_is_not()
    {
        using Ssd1306 device = Open();
        device.SendCommand(new DeactivateScroll());
        device.SendCommand(new SetDisplayStartLine(0));
        device.SendCommand(new EntireDisplayOn(false));
        Assert.Throws<NotSupportedException>(() => device.SendCommand(new ActivateScroll()));
        Assert.Throws<NotSupportedException>(() => device.SendCommand(new SetDisplayStartLine(8)));
        Assert.Throws<NotSupportedException>(() => device.SendCommand(new EntireDisplayOn(true)));
    }

    [Fact]
    public void It_clears_without_an_image_factory_and_closes_its_display()
    {
        _factory.Dispose();
        Ssd1306 device = Open();
        device.SendData([0xFF]);
        device.ClearScreen();
        Assert.Empty(Lit());
        device.Dispose();
        Assert.Equal(OledStatus.Closed, _oled.Status);
    }

    private OledSsd1306 Open(Panel panel = null)
    {
        _glass = new EmulatedPanel(panel ?? Panels.Ssd1306_128x64);
        _oled = _glass.Open(new OledOptions { TimeProvider = new FakeTimeProvider(), PowerDownOnExit = false });
        _oled.Contrast = 77;
        return new OledSsd1306(_oled);
    }

    private (int X, int Y)[] Lit()
    {
        Bitmap picture = _glass.ToBitmap();
        return [.. from y in Enumerable.Range(0, picture.Height) from x in Enumerable.Range(0, picture.Width) where picture[x, y] select (x, y)];
    }
}
