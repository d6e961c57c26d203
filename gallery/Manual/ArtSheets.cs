namespace TinyUi.Gallery;

/// <summary>Specimens of the built-in fonts and icons.</summary>
internal static class ArtSheets
{
    private const int Width = 400;

    public static Bitmap Fonts()
    {
        string[] text =
        [
            "ABCDEFGHIJKLMNOPQRSTUVWXYZ 0123456789",
            "abcdefghijklmnopqrstuvwxyz !?%&@#()[]{}",
            "Größe, żółć, čaj, été ° µ Ω € ± ← ↑ → ↓ …",
            "Θερμοκρασία, Температура",
        ];
        (string Name, Font Font, string[] Lines)[] faces =
        [
            ("Tiny", Font.Tiny, text), ("Regular", Font.Regular, text), ("Bold", Font.Bold, text), ("Mono", Font.Mono, text), ("Large", Font.Large, text),
            ("Figures", Font.Figures, ["0123456789 +-.,:%/°CF"]),
        ];

        Canvas sheet = new(Width, faces.Sum(face => (face.Lines.Length * (face.Font.Height + 2)) + 8) - 8);
        int y = 0;
        foreach ((string name, Font font, string[] lines) in faces)
        {
            sheet.DrawText(name, 0, y, Font.Bold);
            foreach (string line in lines)
            {
                sheet.DrawText(line, 50, y, font);
                y += font.Height + 2;
            }

            y += 8;
        }

        return sheet.ToBitmap();
    }

    public static Bitmap Icons()
    {
        const int Columns = 8, CellHeight = 34;
        (string Name, Symbol Symbol)[] icons =
        [
            .. TinyUi.Icons.All.Select(icon => (icon.Name, icon.Symbol)),
            .. Levels("Battery", TinyUi.Icons.Battery), .. Levels("Signal", TinyUi.Icons.Signal), .. Levels("Volume", TinyUi.Icons.Volume),
        ];

        Canvas sheet = new(Width, (icons.Length + Columns - 1) / Columns * CellHeight);
        foreach ((int index, (string name, Symbol symbol)) in icons.Index())
        {
            using CanvasScope cell = sheet.Translate(index % Columns * (Width / Columns), index / Columns * CellHeight);
            sheet.DrawBitmap(symbol.Large, 0, 0);
            sheet.DrawBitmap(symbol.Small, 21, 8);
            sheet.DrawText(name, 0, 19, Font.Tiny);
        }

        return sheet.ToBitmap();
    }

    private static IEnumerable<(string, Symbol)> Levels(string name, Func<double, Symbol> at) =>
        Enumerable.Range(0, 21).Select(step => at(step / 20.0)).Distinct().Select(symbol => (name, symbol));
}
