using System.CommandLine;

namespace TinyUi.Cli;

internal static class ImageCommand
{
    public static Command Create() => new("image") { Hidden = true };
}
