using TinyUi.Testing;

namespace TinyUi.Drivers.Tests;

public class PictureTests
{
    public static TheoryData<string> PanelIds => [.. Panels.All.Select(panel => panel.Id)];

    [Theory]
    [MemberData(nameof(PanelIds))]
    public void Every_frame_reaches_the_glass_on_every_bus_and_in_every_rotation(string id)
    {
        int seed = 0;
        foreach (BusKind bus in Enum.GetValues<BusKind>())
        {
            foreach (Rotation rotation in Enum.GetValues<Rotation>())
            {
                using Rig rig = new Rig(Panels.Find(id), bus).Open(new OledOptions { Rotation = rotation, PageModeOnly = ++seed % 3 == 0 });
                foreach (Canvas frame in Frames.Session(rig.Display.Size, seed, 8))
                {
                    rig.Show(frame);
                }
            }
        }
    }

    [Theory]
    [InlineData(BusKind.I2c)]
    [InlineData(BusKind.Spi)]
    [InlineData(BusKind.Spi3Wire)]
    [InlineData(BusKind.Parallel8080)]
    public void An_unchanged_frame_sends_nothing(BusKind bus)
    {
        using Rig rig = new Rig(bus: bus).Open();
        Assert.Equal(0, rig.Show(rig.ShowNoise()));
    }

    [Theory]
    [InlineData(Rotation.None, 0, 0, 1, 0)]
    [InlineData(Rotation.Clockwise90, 95, 0, 95, 1)]
    [InlineData(Rotation.Clockwise180, 95, 38, 94, 38)]
    [InlineData(Rotation.Clockwise270, 0, 38, 0, 37)]
    public void A_rotation_is_clockwise(Rotation rotation, int x1, int y1, int x2, int y2)
    {
        using Rig rig = new Rig(Panels.Ssd1306_96x39).Open(new OledOptions { Rotation = rotation });
        Canvas frame = new(rig.Display.Size.Width, rig.Display.Size.Height), upright = new(96, 39);
        frame.DrawLine(0, 0, 1, 0);
        rig.Show(frame);
        upright.DrawLine(x1, y1, x2, y2);
        Pixels.Equal(upright.ToBitmap(), rig.Glass.ToBitmap());
    }

    [Theory]
    [InlineData(Rotation.None)]
    [InlineData(Rotation.Clockwise90)]
    [InlineData(Rotation.Clockwise180)]
    [InlineData(Rotation.Clockwise270)]
    public void The_colour_band_stays_on_the_yellow_glass(Rotation rotation)
    {
        using Rig rig = new Rig(Panels.Ssd1315_128x64).Open(new OledOptions { Rotation = rotation });
        Canvas frame = new(rig.Display.Size.Width, rig.Display.Size.Height), yellow = new(128, 64);
        frame.FillRectangle(rig.Display.ColorBand);
        rig.Show(frame);
        yellow.FillRectangle(new Rectangle(0, 0, 128, 16));
        Pixels.Equal(yellow.ToBitmap(), rig.Glass.ToBitmap());
    }

    [Fact]
    public void A_frame_of_the_wrong_size_names_both_sizes()
    {
        using Rig rig = new Rig().Open();
        Assert.StartsWith("The frame is 64x128, but the display is 128x64.", Assert.Throws<ArgumentException>(() => rig.Display.Show(new Canvas(64, 128))).Message);
    }

    [Fact]
    public void A_quarter_turn_keeps_the_picture_and_drops_a_frame_that_raced_with_it()
    {
        using Rig rig = new Rig().Open();
        Canvas before = rig.ShowNoise();
        List<Size> announced = [];
        rig.Display.GeometryChanged += (_, _) => announced.Add(rig.Display.Size);

        rig.Display.Rotation = Rotation.Clockwise90;
        rig.Display.Rotation = Rotation.Clockwise90;
        rig.Display.Show(new Canvas(128, 64));

        Assert.Equal([new Size(64, 128)], announced);
        Pixels.Equal(before.ToBitmap(), rig.Glass.ToBitmap());
        rig.ShowNoise(2);
    }

    [Fact]
    public void Mirrors_flip_the_picture_and_keep_it_on_the_glass()
    {
        foreach ((bool x, bool y) in new[] { (true, false), (false, true), (true, true) })
        {
            EmulatedPanel glass = new(Panels.Ssd1306_96x39);
            using Oled display = glass.OpenAs(glass.Panel with { MirrorX = x, MirrorY = y }, null);
            Canvas frame = new(96, 39), expected = new(96, 39);
            frame.DrawPixel(0, 0);
            display.Show(frame);
            expected.DrawPixel(x ? 95 : 0, y ? 38 : 0);
            Pixels.Equal(expected.ToBitmap(), glass.ToBitmap());
        }
    }

    [Fact]
    public void A_wrong_offset_shifts_the_picture_and_shows_no_noise()
    {
        EmulatedPanel glass = new(Panels.Ssd1317_96x96, BusKind.Spi);
        using Oled display = glass.OpenAs(glass.Panel with { ColumnOffset = 18 }, null);
        Canvas frame = Frames.Noise(display.Size, 1), expected = new(96, 96);
        display.Show(frame);
        expected.DrawBitmap(frame.ToBitmap(), 2, 0);
        Pixels.Equal(expected.ToBitmap(), glass.ToBitmap());
    }

    [Theory]
    [InlineData(Rotation.None)]
    [InlineData(Rotation.Clockwise180)]
    public void A_row_offset_holds_in_both_scan_directions(Rotation rotation)
    {
        using Rig rig = new Rig(Panels.Ssd1306_64x48 with { RowOffset = 8 }).Open(new OledOptions { Rotation = rotation });
        rig.ShowNoise();
        Assert.Contains(rotation == Rotation.None ? "D3 08" : "D3 38", rig.Commands);
    }
}
