namespace TinyUi.Drivers;

/// <summary>What has crossed a bus. Subtract two readings for what crossed between them.</summary>
/// <param name="Writes">How many writes there were.</param>
/// <param name="Bytes">Their bytes, I2C control bytes and 3-wire padding included.</param>
/// <param name="Cost">Their cost in byte times, at the prices of <see cref="BusCost.For"/>.</param>
public readonly record struct BusTraffic(long Writes, long Bytes, long Cost)
{
    /// <summary>The traffic between two readings.</summary>
    public static BusTraffic operator -(BusTraffic later, BusTraffic earlier) =>
        new(later.Writes - earlier.Writes, later.Bytes - earlier.Bytes, later.Cost - earlier.Cost);
}
