using TinyUi.Drivers;

namespace TinyUi.Tests;

public sealed class TreePropertyTests
{
    [Theory]
    [InlineData("ssd1315-72x40", 100)]
    [InlineData("ssd1306-128x64", 200)]
    [InlineData("ssd1317-96x96", 300)]
    [InlineData("ssd1315-128x64", 400)]
    [InlineData("ssd1306-96x39", 500)]
    public void After_any_changes_the_panel_equals_a_render_from_scratch(string id, int firstSeed)
    {
        Panel panel = Panels.Find(id);
        for (int seed = firstSeed; seed < firstSeed + 12; seed++)
        {
            RandomTree tree = new(seed);
            TestApp ui = new(panel, tree.Live);
            for (int step = 0; step < 120; step++)
            {
                for (int changes = 1 + (step % 3); changes > 0; changes--)
                {
                    tree.Change();
                }

                Bitmap shown = ui.Picture, fresh = new TestApp(panel, tree.Rebuild()).Picture;
                Assert.True(fresh.Equals(shown), $"Seed {seed}, step {step}:{(fresh.Equals(shown) ? "" : Pixels.Difference(fresh, shown))}");
            }
        }
    }
}
