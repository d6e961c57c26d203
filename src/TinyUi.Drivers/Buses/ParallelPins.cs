namespace TinyUi.Drivers;

/// <summary>The GPIO pins of an 8080 or 6800 bus.</summary>
/// <param name="Data">D0 to D7, in that order.</param>
/// <param name="DataCommand">D/C#.</param>
/// <param name="Strobe">WR# on an 8080 bus, E on a 6800 bus.</param>
public sealed record ParallelPins(IReadOnlyList<int> Data, int DataCommand, int Strobe)
{
    /// <summary>CS#, or null if it is tied low.</summary>
    public int? ChipSelect { get; init; }

    /// <summary>RD# on an 8080 bus or R/W# on a 6800 bus, or null if it is tied (RD# high, R/W# low).</summary>
    public int? Read { get; init; }
}
