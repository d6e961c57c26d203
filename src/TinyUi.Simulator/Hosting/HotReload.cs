using System.Reflection.Metadata;
using TinyUi.Simulator;

[assembly: MetadataUpdateHandler(typeof(HotReload))]

namespace TinyUi.Simulator;

/// <summary>Hears from <c>dotnet watch</c> or a debugger that code has changed.</summary>
internal static class HotReload
{
    private static int _edits;

    /// <summary>How many edits have been applied to this process.</summary>
    public static int Edits => Volatile.Read(ref _edits);

    /// <summary>The runtime finds this by its name, and calls it on a thread of its own.</summary>
    public static void UpdateApplication(Type[]? updatedTypes) => Interlocked.Increment(ref _edits);
}
