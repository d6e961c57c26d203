using TinyUi.Drivers;
using TinyUi.Gallery;

namespace TinyUi.Benchmarks;

/// <summary>What the gallery's screens cost on the bus, beside the two ways in which other libraries send the same frames.</summary>
internal static class ByteTable
{
    private static readonly string[] Screens =
        ["dashboard", "progress", "settings", "thermostat", "pi-status", "music-player", "number-item", "text-item", "gauge", "sparkline", "marquee", "log", "transitions"];

    public static void Write(TextWriter output)
    {
        output.WriteLine("| Screen | I2C | One box | Full frame | SPI | One box | Full frame |");
        output.WriteLine("|---|--:|--:|--:|--:|--:|--:|");
        foreach (Demo demo in Screens.Select(name => Catalog.All.Single(demo => demo.Name == name)))
        {
            output.WriteLine($"| {demo.Title} | {Columns(demo, BusKind.I2c)} | {Columns(demo, BusKind.Spi)} |");
        }
    }

    private static string Columns(Demo demo, BusKind bus)
    {
        Recording recording = Recording.Play(demo, Panels.Ssd1306_128x64, bus);
        double oneBox = recording.Frames.Zip(recording.Frames.Skip(1), (before, after) => OneBox(before.Frame, after.Frame, bus)).Average();
        return FormattableString.Invariant($"**{recording.MeanCost:0}** | {oneBox:0} | {recording.FullFrameCost}");
    }

    /// <summary>One write of six address bytes, and one of the smallest box of columns and pages around the changes.</summary>
    private static int OneBox(Bitmap before, Bitmap after, BusKind bus)
    {
        Rectangle box = Enumerable.Range(0, after.Pages.Length)
            .Where(i => before.Pages[i] != after.Pages[i])
            .Select(i => new Rectangle(i % after.Width, i / after.Width, 1, 1))
            .Aggregate(Rectangle.Union);
        int perWrite = BusCost.For(bus).PerWrite + (bus == BusKind.I2c ? 1 : 0);
        return (2 * perWrite) + 6 + (box.Width * box.Height);
    }
}
