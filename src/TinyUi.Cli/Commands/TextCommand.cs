using System.CommandLine;

namespace TinyUi.Cli;

internal static class TextCommand
{
    public static Command Create() => new("text") { Hidden = true };
}
