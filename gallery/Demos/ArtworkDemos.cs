using TinyUi.Imaging;
using TinyUi.QrCodes;
using static TinyUi.Gallery.Step;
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

        Demo.Of("All icons", [Down, Down, Up, Up], _ => new Screen("Icons", new ScrollView(new Builder(size =>
        {
            bool large = size.Width >= 100;
            Grid grid = new([.. Enumerable.Repeat(Length.Fill, Math.Max(1, size.Width / (large ? 20 : 11)))]) { Spacing = large ? 4 : 2, Padding = new Thickness(0, 0, 2, 0) };
            foreach ((string _, Symbol symbol) in Icons.All)
            {
                grid.Add(new Icon(symbol) { IsLarge = large });
            }

            return grid;
        })))),

        Demo.Of("Picture", [], _ => new Screen("Dither", new Builder(size =>
        {
            Row row = [];
            Dither[] dithers = size.Width >= 120 || size is { Width: >= 88, Height: < 40 } ? [Dither.Atkinson, Dither.Ordered, Dither.FloydSteinberg] : [Dither.Atkinson, Dither.Ordered];
            foreach (Dither dither in dithers)
            {
                string name = size.Height >= 40 ? "ball-40.png" : "ball-28.png";
                using Stream file = Assets.Open(name);
                row.Add(new Icon(PictureFile.Load(file, name, new PictureOptions { Dither = dither })) { Width = Length.Fill });
            }

            row.Spacing = 0;
            return row;
        }))),

        Demo.Of("Animation", [Wait(1)], _ =>
        {
            using Stream file = Assets.Open("fan.gif");
            return new Screen("Fan", new Row(new AnimatedIcon(PictureFile.LoadAnimation(file, "fan.gif")), new Label("On"))
            { HorizontalAlignment = Alignment.Center, Spacing = 6 });
        }),

        Demo.Of("QR code", [], _ => new Screen("Pair", new Builder(size =>
        {
            QrCode code = new("http://10.0.0.1");
            Label hint = new("Scan me") { Wrap = true, Width = Length.Fill, TextAlignment = Alignment.Center };
            return size.Height >= 64 ? new Column(code, hint) : new Row(code, hint);
        }))),
    ];
}
