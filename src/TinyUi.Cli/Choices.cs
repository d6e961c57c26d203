using TinyUi.Drivers;

namespace TinyUi.Cli;

/// <summary>The names of panels and buses on the command line.</summary>
internal static class Choices
{
    private static readonly (string Name, BusKind Kind)[] Buses =
    [
        ("i2c", BusKind.I2c), ("spi", BusKind.Spi), ("spi3", BusKind.Spi3Wire), ("8080", BusKind.Parallel8080), ("6800", BusKind.Parallel6800),
    ];

    public static string BusNames => string.Join(", ", Buses.Select(bus => bus.Name));

    public static string PanelIds => string.Join(", ", Panels.All);

    public static string NameOf(BusKind kind) => Buses.First(bus => bus.Kind == kind).Name;

    public static Panel Panel(string id) => Panels.Find(id) ?? throw new ToolException($"There is no panel '{id}'. Choose from: {PanelIds}.");

    public static BusKind Bus(string name) => Array.FindIndex(Buses, bus => bus.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is >= 0 and int index
        ? Buses[index].Kind
        : throw new ToolException($"There is no bus '{name}'. Choose from: {BusNames}.");

    public static Rotation Rotation(int degrees) => Enum.IsDefined((Rotation)degrees)
        ? (Rotation)degrees
        : throw new ToolException($"There is no rotation by {degrees} degrees. Choose from: 0, 90, 180, 270.");
}
