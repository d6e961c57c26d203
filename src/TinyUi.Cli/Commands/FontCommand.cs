using System.CommandLine;

namespace TinyUi.Cli;

internal static class FontCommand
{
    public static Command Create() => new("font") { Hidden = true };
}
