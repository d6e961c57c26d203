using System.Globalization;
using TinyUi.Drivers;

namespace TinyUi.Gallery.Tests;

public sealed class SnapshotTests
{
    internal static readonly string[] FivePanels = ["ssd1315-72x40", "ssd1306-128x64", "ssd1317-96x96", "ssd1315-128x64", "ssd1306-96x39"];

    public static IEnumerable<object[]> Cases() => from panel in FivePanels from demo in Catalog.All select new object[] { panel, demo.Name };

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task Every_screen_on_every_panel(string panel, string name)
    {
        // Nothing may depend on the machine's culture, so this one is as unlike the invariant one as it can be.
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "~" }, DateTimeFormat = { TimeSeparator = "." } };
        Demo demo = Catalog.All.Single(each => each.Name == name);
        TestApp ui = new(Panels.Find(panel), new Row());
        using Ticker ticker = new(ui.App);
        ui.App.Push(demo.Build(ticker));
        foreach (Step step in demo.Script)
        {
            ui.Press(step.Key is { } key ? [key] : []);
            ui.Advance(step.Pause);
        }

        ui.AssertNoMissingGlyphs();
        if (!demo.ShortensText)
        {
            ui.AssertNoClippedText();
        }

        await Verify(ui).UseDirectory(Path.Combine("Snapshots", panel)).UseFileName(name).DisableDiff();
    }

    [Fact]
    public void Every_public_widget_and_item_is_in_the_code_of_some_screen()
    {
        IEnumerable<string> names = new[] { typeof(Widget), typeof(QrCodes.QrCode), typeof(Imaging.Png) }.SelectMany(type => type.Assembly.GetExportedTypes())
            .Where(type => !type.IsAbstract && (type.IsSubclassOf(typeof(Widget)) || type.IsSubclassOf(typeof(MenuItem))))
            .Select(type => type.Name.Split('`')[0]);

        Assert.All(names, name => Assert.Contains(Catalog.All, demo => System.Text.RegularExpressions.Regex.IsMatch(demo.Code, $@"\b{name}\b")));
    }
}
