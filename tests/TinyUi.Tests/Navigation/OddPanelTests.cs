using System.Net;
using TinyUi.Drivers;

namespace TinyUi.Tests;

/// <summary>Editors and dialogs on the lowest and narrowest glass.</summary>
public sealed class OddPanelTests
{
    [Theory]
    [InlineData("ssd1306-96x16", Rotation.None)]
    [InlineData("ssd1306-128x32", Rotation.None)]
    [InlineData("ssd1306-64x32", Rotation.None)]
    [InlineData("ssd1306-64x48", Rotation.Clockwise90)]
    [InlineData("ssd1315-72x40", Rotation.Clockwise90)]
    [InlineData("ssd1306-96x39", Rotation.Clockwise270)]
    [InlineData("ssd1315-128x64", Rotation.Clockwise90)]
    [InlineData("ssd1315-128x64", Rotation.Clockwise180)]
    public async Task Nothing_is_cut(string id, Rotation rotation)
    {
        TestApp ui = new(Panels.Find(id), new Menu("Set")
        {
            new HeadingItem("H"),
            new IPAddressItem("IP", new State<IPAddress>(IPAddress.Broadcast)),
            new DateItem("Day", new State<DateOnly>(new DateOnly(2026, 12, 28))),
            new TextItem("Text", new State<string>("ab")),
            new PinItem("PIN", new State<string>("")),
            new ActionItem("Go", () => { }) { Confirm = true },
            new ActionItem("No", () => App.Current.AskNumberAsync("No", 50, 0, 99)),
        });
        ui.Rotate(rotation);
        Canvas sheet = new(7 * (ui.Picture.Width + 3), ui.Picture.Height);
        sheet.FillRectangle(new Rectangle(Point.Empty, sheet.Size), pattern: Pattern.Dots);
        void Keep(int place) => sheet.DrawBitmap(ui.Picture.WithMask(new Bitmap(ui.Picture.Width, ui.Picture.Height, [.. ui.Picture.Pages.ToArray().Select(_ => byte.MaxValue)])), place * (ui.Picture.Width + 3), 0);
        for (int item = 0; item < 6; item++, ui.Press(Back, Down))
        {
            ui.Press(Select);
            ui.AssertNoClippedText();
            Keep(item);
        }

        ui.App.Toast("Saved");
        Keep(6);
        await Verify(sheet).UseDirectory("Snapshots").UseFileName($"{id}-{(int)rotation}").DisableDiff();
    }
}
