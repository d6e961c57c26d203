using TinyUi.Drivers;

namespace TinyUi.Gallery.Tests;

public sealed class TourTests
{
    [Fact]
    public void The_tour_writes_three_files_a_screen_and_prints_its_cost()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        try
        {
            StringWriter output = new();
            TourWriter.Write(folder.FullName, Panels.Ssd1306_96x39, BusKind.I2c, output);

            Assert.Equal(3 * Catalog.All.Count(), folder.GetFiles().Length);
            Assert.Matches(@"\ndashboard +\d+ +\d+\.\d +\d+\r?\n", output.ToString());
            int marked = File.ReadLines(Path.Combine(folder.FullName, "settings.capture")).Count(line => line == "frame");
            Assert.Equal(marked, Pbm.Load(Path.Combine(folder.FullName, "settings.pbm")).Count);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
