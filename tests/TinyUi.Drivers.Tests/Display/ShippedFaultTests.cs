namespace TinyUi.Drivers.Tests;

/// <summary>Faults that users of other libraries have met. The one about signals is in <see cref="ExitTests"/>.</summary>
public class ShippedFaultTests
{
    public static TheoryData<string> PanelIds => PictureTests.PanelIds;

    [Theory]
    [InlineData("ssd1306-128x64")]
    [InlineData("ssd1317-96x96")]
    [InlineData("sh1107-128x128")]
    public void Rows_below_the_top_32_are_sent(string id)
    {
        using Rig rig = new Rig(Panels.Find(id)).Open();
        Canvas frame = new(rig.Display.Size.Width, rig.Display.Size.Height);
        frame.FillRectangle(new Rectangle(0, 32, 200, 200));
        rig.Show(frame);
    }

    [Fact]
    public void Commands_still_work_after_data()
    {
        using Rig rig = new Rig().Open();
        Canvas frame = rig.ShowNoise();
        rig.Display.Contrast = 0x21;
        Assert.Equal(("i2c 3c 00 81 21", 0x21), (rig.Lines[^1], (int)rig.Glass.Contrast));
        rig.AssertShows(frame);
    }

    [Theory]
    [MemberData(nameof(PanelIds))]
    public void Start_up_works_from_any_state_that_a_killed_program_left(string id)
    {
        for (int seed = 0; seed < 12; seed++)
        {
            using Rig rig = new(Panels.Find(id));
            rig.Glass.Scramble(seed);
            rig.Open(new OledOptions { PageModeOnly = seed % 2 == 0, SupplyPin = 23 }).ShowNoise();
        }
    }

    [Theory]
    [InlineData(BusKind.I2c, 17)]
    [InlineData(BusKind.I2c, 33)]
    [InlineData(BusKind.Spi, 64)]
    [InlineData(BusKind.Spi3Wire, 64)]
    public void A_frame_that_is_no_multiple_of_the_write_size_ends_cleanly(BusKind bus, int limit)
    {
        using Rig rig = new Rig(Panels.Ssd1315_72x40, bus, limit).Open(new OledOptions { Cost = BusCost.For(bus) with { MaxWrite = limit } });
        rig.ShowNoise(1);
        rig.ShowNoise(2);
    }

    [Theory]
    [InlineData(Rotation.None)]
    [InlineData(Rotation.Clockwise180)]
    public void The_first_and_last_rows_of_96x39_are_there(Rotation rotation)
    {
        using Rig rig = new Rig(Panels.Ssd1306_96x39).Open(new OledOptions { Rotation = rotation });
        Canvas frame = new(96, 39);
        frame.DrawRectangle(new Rectangle(0, 0, 96, 39));
        rig.Show(frame);
    }

    [Theory]
    [MemberData(nameof(PanelIds))]
    public void Any_rotation_may_follow_any_other(string id)
    {
        using Rig rig = new Rig(Panels.Find(id)).Open();
        foreach (int degrees in new[] { 180, 0, 90, 270, 90, 180, 270, 0, 270, 180, 90, 0 })
        {
            rig.Display.Rotation = (Rotation)degrees;
            rig.Show(Frames.Of(rig.ShowNoise(degrees).ToBitmap(), rig.Display.Size, top: 3));
        }
    }

    [Theory]
    [InlineData(BusKind.I2c, 2)]
    [InlineData(BusKind.I2c, 7)]
    [InlineData(BusKind.I2c, 61)]
    [InlineData(BusKind.Spi, 1)]
    [InlineData(BusKind.Spi3Wire, 9)]
    [InlineData(BusKind.Spi3Wire, 32)]
    [InlineData(BusKind.Parallel6800, 5)]
    public void The_write_limit_holds_from_power_up_to_power_down(BusKind bus, int limit)
    {
        using Rig rig = new Rig(Panels.Ssd1306_64x32, bus, limit).Open(new OledOptions { Cost = BusCost.For(bus) with { MaxWrite = limit } });
        foreach (Canvas frame in Frames.Session(rig.Display.Size, limit, 20))
        {
            rig.Show(frame);
            rig.Pass(1);
        }

        rig.Display.Dispose();
        Assert.Null(rig.Display.LastError);
    }

    [Fact]
    public void The_emulated_bus_really_has_a_write_limit()
    {
        using Rig rig = new Rig(maxWrite: 61).Open();
        Assert.Equal(OledStatus.Faulted, rig.Display.Status);
        Assert.Contains("limit of 61", rig.Display.LastError.Message);
    }

    [Fact]
    public void One_bus_error_does_not_freeze_the_panel()
    {
        using Rig rig = new Rig().Open();
        Canvas frame = Frames.Noise(rig.Display.Size, 1);
        rig.Glass.FailAfter = _ => 0;
        rig.Display.Show(frame);
        rig.Glass.FailAfter = null;
        rig.Pass(0.05);
        rig.AssertShows(frame);
        rig.ShowNoise(2);
    }

    [Theory]
    [MemberData(nameof(PanelIds))]
    public void Nothing_lights_before_the_RAM_is_clear(string id)
    {
        using Rig rig = new(Panels.Find(id));
        int litBytes = 0;
        rig.Glass.Changed += (_, _) => litBytes += rig.Glass.ToBitmap().Pages.Length - rig.Glass.ToBitmap().Pages.Count((byte)0);
        rig.Open();
        Assert.Equal((true, 0), (rig.Glass.IsLit, litBytes));
    }
}
