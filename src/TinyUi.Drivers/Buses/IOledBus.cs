namespace TinyUi.Drivers;

/// <summary>A bus of your own, for <see cref="Oled.FromBus"/>. Throw to report a failed write. Calls never overlap.</summary>
public interface IOledBus
{
    /// <summary>What the bus charges, and its longest write. The default is <see cref="BusCost.Spi"/>.</summary>
    BusCost Cost => BusCost.Spi;

    /// <summary>Sends bytes that the controller must take as commands and their arguments.</summary>
    void WriteCommands(ReadOnlySpan<byte> bytes);

    /// <summary>Sends bytes that the controller must take as pixels.</summary>
    void WriteData(ReadOnlySpan<byte> bytes);
}
