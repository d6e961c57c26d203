using System.CommandLine;
using TinyUi;
using TinyUi.Drivers;
using TinyUi.Gallery;

Option<string?> tour = new("--tour") { Description = "Play every screen, and write its picture, frames and capture to this folder.", HelpName = "DIR" };
Option<Panel> panelOption = new("--panel")
{
    Description = "The panel.",
    HelpName = "ID",
    DefaultValueFactory = _ => Panels.Ssd1306_128x64,
    CustomParser = result =>
    {
        Panel? found = Panels.Find(result.Tokens[0].Value);
        if (found is null)
        {
            result.AddError($"There is no such panel. Choose one of: {string.Join(", ", Panels.All.Select(panel => panel.Id))}.");
        }

        return found;
    },
};

RootCommand gallery = new("Shows every TinyUi widget, menu item and dialog.") { tour, panelOption };
gallery.SetAction(async (arguments, cancellation) =>
{
    Panel panel = arguments.GetRequiredValue(panelOption);
    BusKind bus = panel.Buses.Contains(BusKind.I2c) ? BusKind.I2c : panel.Buses[0];
    try
    {
        if (arguments.GetValue(tour) is not null || !TerminalPanel.IsAvailable)
        {
            TourWriter.Write(arguments.GetValue(tour) ?? Path.Combine("artifacts", "tour"), panel, bus, Console.Out);
            return 0;
        }

        EmulatedPanel emulated = new(panel, bus);
        using TerminalPanel terminal = new(emulated);
        using Oled display = emulated.Open();
        await new App(display, terminal).RunAsync(Catalog.Home(demo => demo.ShowAsync(App.Current)), cancellation);
        return 0;
    }
    catch (Exception error) when (error is IOException or UnauthorizedAccessException)
    {
        await Console.Error.WriteLineAsync($"gallery: {error.Message}");
        return 1;
    }
});

ParseResult parsed = gallery.Parse(args);
if (parsed.Errors.Count > 0)
{
    await Console.Error.WriteLineAsync($"gallery: {parsed.Errors[0].Message}");
    return 2;
}

return await parsed.InvokeAsync();
