namespace TinyUi.Tests;

internal static class Ui
{
    public static TestApp Wide(Widget screen, InputScheme scheme = InputScheme.Everything) => new(new Size(128, 64), screen, scheme);

    public static TestApp Small(Widget screen, InputScheme scheme = InputScheme.Everything) => new(new Size(72, 40), screen, scheme);

    public static TestApp Sized(int width, int height, Widget screen) => new(new Size(width, height), screen);

    public static TimeSpan Ms(int milliseconds) => TimeSpan.FromMilliseconds(milliseconds);

    public static Menu Numbered(int count)
    {
        Menu menu = new("List");
        for (int i = 0; i < count; i++)
        {
            menu.Add(new ActionItem($"Item {i}", () => { }));
        }

        return menu;
    }

    public static int Lit(Bitmap picture) => picture.Pages.ToArray().Sum(column => byte.PopCount(column));
}
