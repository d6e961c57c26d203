namespace TinyUi.Drivers.Tests;

public class EmulatedPanelTests
{
    [Theory]
    [InlineData("00 21 00 7F", "a range came in page mode")]
    [InlineData("00 20 00 B1", "a page-mode address came in another mode")]
    [InlineData("00 20 00 22 00 08", "a range was outside the RAM")]
    [InlineData("80 20 80 00 40 FF", "pointer unset")]
    [InlineData("80 81 40 FF", "waited for its argument")]
    [InlineData("00 A2", "has no command A2")]
    [InlineData("AE AF", "AE is not a control byte")]
    public void It_objects_to_what_the_datasheets_do_not_allow(string write, string objection)
    {
        using Rig rig = new();
        rig.Glass.Receive(Convert.FromHexString(write.Replace(" ", "")), isData: false);
        Assert.Contains(rig.Violations, violation => violation.Contains(objection, StringComparison.Ordinal));
    }

    [Fact]
    public void It_decodes_bytes_that_the_driver_did_not_write()
    {
        using Rig rig = new Rig().Open();
        List<Rectangle> areas = [];
        rig.Glass.AreaWritten += areas.Add;
        BusTraffic before = rig.Glass.Traffic;

        // Vertical mode over columns 2 and 3 of pages 1 and 2.
        rig.Glass.Receive([0x00, 0x20, 0x01, 0x21, 2, 3, 0x22, 1, 2], isData: false);
        rig.Glass.Receive([0xC0, 0x01, 0x40, 0x80, 0x02, 0x00], isData: false);

        Canvas expected = new(128, 64);
        expected.DrawPixel(2, 8);
        expected.DrawPixel(2, 23);
        expected.DrawPixel(3, 9);
        rig.AssertShows(expected);
        Assert.Equal([new Rectangle(2, 8, 2, 16)], areas);
        Assert.Equal(new BusTraffic(Writes: 2, Bytes: 15, Cost: 19), rig.Glass.Traffic - before);
    }

    [Fact]
    public void Nine_bit_words_have_DC_first_and_are_padded_with_no_operation()
    {
        using Rig rig = new Rig(bus: BusKind.Spi3Wire).Open();
        rig.Display.IsInverted = true;

        // 0 10100111, then seven times 0 11100011.
        Assert.Equal("spi9 53 b8 dc 6e 37 1b 8d c6 e3", rig.Lines[^1]);
    }

    [Fact]
    public void The_catalogue_is_found_by_id_in_any_case()
    {
        Assert.All(Panels.All, panel => Assert.Same(panel, Panels.Find(panel.Id.ToUpperInvariant())));
        Assert.Null(Panels.Find("ssd1306"));
    }
}
