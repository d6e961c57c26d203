namespace TinyUi.Simulator;

/// <summary>A panel, and how it is wired and mounted. <paramref name="Hertz"/> is the bus's clock, or its strobe rate.</summary>
internal sealed record Setup(Panel Panel, BusKind Bus = BusKind.I2c, int Hertz = 0, Rotation Rotation = Rotation.None)
{
    private static readonly int[] SpiSpeeds = [500_000, 1_000_000, 4_000_000, 8_000_000];

    public IReadOnlyList<BusKind> Buses => Panel.Buses.Count > 0 ? Panel.Buses : [BusKind.I2c];

    public IReadOnlyList<int> Speeds => Bus switch
    {
        BusKind.I2c => [100_000, 400_000, 1_000_000],
        BusKind.Spi or BusKind.Spi3Wire => [.. SpiSpeeds.Select(hertz => Math.Min(hertz, Math.Max(1000, Panel.MaxSpiFrequency))).Distinct()],
        _ => [100_000, 500_000, 1_000_000],
    };

    /// <summary>The nearest setup that the module allows.</summary>
    public Setup Fitted()
    {
        Setup wired = Buses.Contains(Bus) ? this : this with { Bus = Buses[0], Hertz = 0 };
        return wired.Speeds.Contains(wired.Hertz) ? wired : wired with { Hertz = wired.Bus == BusKind.I2c ? 400_000 : wired.Speeds[^1] };
    }

    /// <summary>How long the bus takes for a cost in byte times. An I2C byte has a ninth clock, for its acknowledgement.</summary>
    public TimeSpan TimeFor(double cost) =>
        TimeSpan.FromSeconds(cost * (Bus switch { BusKind.I2c => 9, BusKind.Spi or BusKind.Spi3Wire => 8, _ => 1 }) / Hertz);

    /// <summary>Where an area of the upright glass lies in the rotated picture.</summary>
    public Rectangle ToPicture(Rectangle area) => Rotation switch
    {
        Rotation.None => area,
        Rotation.Clockwise90 => new Rectangle(area.Y, Panel.Width - area.Right, area.Height, area.Width),
        Rotation.Clockwise180 => new Rectangle(Panel.Width - area.Right, Panel.Height - area.Bottom, area.Width, area.Height),
        _ => new Rectangle(Panel.Height - area.Bottom, area.X, area.Height, area.Width),
    };
}
