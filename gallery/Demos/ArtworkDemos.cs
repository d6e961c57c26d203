using TinyUi.QrCodes;
using static TinyUi.Key;

namespace TinyUi.Gallery;

internal static class ArtworkDemos
{
    public static Demo[] All { get; } =
    [
        Demo.Of("Specimen", [Down, Down, Up, Up], _ => new Screen("Fonts", new ScrollView(new Column(
            new Label("Tiny 0O 1lI 5S 8B") { Font = Font.Tiny },
            new Label("Regular 0O1lI") { Font = Font.Regular },
            new Label("Bold 5S 8B") { Font = Font.Bold },
            new Label("Mono 0O1lI") { Font = Font.Mono },
            new Label("Large") { Font = Font.Large },
            new Label("21.5°") { Font = Font.Figures },
            new Label("Twice") { Font = Font.Regular.Scale(2) })))),

        Demo.Of("Languages", [Down, Down], _ => new Menu("Language")
        {
            new ReadOnlyItem<string>("Größe", () => "de"),
            new ReadOnlyItem<string>("Ελληνικά", () => "el"),
            new ReadOnlyItem<string>("Русский", () => "ru"),
            new ReadOnlyItem<string>("Čeština", () => "cs"),
            new ReadOnlyItem<string>("Głośność", () => "pl"),
            new ReadOnlyItem<string>("Türkçe", () => "tr"),
            new ReadOnlyItem<string>("Íslenska", () => "is"),
        }),

        Demo.Of("All icons", [Down, Down, Up, Up], _ => new Screen("Icons", new Builder(size =>
        {
            Grid grid = new([.. Enumerable.Repeat(Length.Fill, Math.Max(1, size.Width / (size.Height >= 40 ? 22 : 12)))]) { Spacing = 4 };
            foreach ((string _, Symbol symbol) in Icons.All)
            {
                grid.Add(new Icon(symbol) { IsLarge = size.Height >= 40 });
            }

            return new ScrollView(grid);
        }))),

        Demo.Of("QR code", [], _ => new Screen("Pair", new Row(
            new QrCode("http://10.0.0.1"),
            new Label("Scan to set up") { Wrap = true, Width = Length.Fill, TextAlignment = Alignment.Center }))),
    ];
}
