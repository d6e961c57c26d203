using System.CommandLine;
using TinyUi.Drivers;

namespace TinyUi.Cli;

/// <summary><c>tinyui panels</c>: lists the catalogue.</summary>
internal static class PanelsCommand
{
    public static Command Create()
    {
        Command command = new("panels", "List the panels that TinyUi knows.");
        command.SetAction(args => Write(args.InvocationConfiguration.Output));
        return command;
    }

    private static void Write(TextWriter output)
    {
        output.WriteLine(Row("ID", "SIZE", "CONTROLLER", "BUSES"));
        foreach (Panel panel in Panels.All)
        {
            output.WriteLine(Row(panel.Id, $"{panel.Width}x{panel.Height}", panel.Controller.ToString().ToUpperInvariant(), string.Join(", ", panel.Buses.Select(Choices.NameOf))));
        }
    }

    private static string Row(string id, string size, string controller, string buses) => $"{id,-17}{size,-9}{controller,-12}{buses}";
}
