using System.Device.I2c;
using System.Device.Spi;

namespace TinyUi.Drivers;

// The ways in. "Open" opens a device and owns it; "From" borrows the caller's.
public sealed partial class Oled
{
    // The default prices of SPI assume this clock.
    private const int SpiFrequency = 8_000_000;

    /// <summary>Opens one of the board's I2C buses and powers the panel up.</summary>
    /// <exception cref="IOException">The bus cannot be opened, or no panel answers. The message says what to do.</exception>
    public static Oled OpenI2c(Panel panel, int busId = 1, int address = 0x3C, OledOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(busId);
        if (address is < 0x08 or > 0x77)
        {
            throw new ArgumentOutOfRangeException(nameof(address), $"0x{address:X2} is no 7-bit I2C address. A board marked 0x78 is at 0x3C, and one marked 0x7A at 0x3D.");
        }

        return Connect(panel, options, wires => OverI2c(
            wires,
            wires.Own(Create(() => I2cDevice.Create(new I2cConnectionSettings(busId, address)), error => OpenAdvice.ForI2c(busId, error))),
            options));
    }

    /// <summary>Opens one of the board's SPI buses, with a D/C pin, and powers the panel up.</summary>
    /// <exception cref="IOException">The bus or a pin cannot be opened. The message says what to do.</exception>
    public static Oled OpenSpi(Panel panel, int dataCommandPin, int busId = 0, int chipSelect = 0, OledOptions? options = null) =>
        Connect(panel, options, wires => OverSpi(wires, CreateSpi(wires, panel, busId, chipSelect), dataCommandPin, options));

    /// <summary>Opens one of the board's SPI buses for a panel that takes D/C as a ninth bit, and powers it up.</summary>
    /// <exception cref="IOException">The bus or a pin cannot be opened. The message says what to do.</exception>
    public static Oled OpenSpi3Wire(Panel panel, int busId = 0, int chipSelect = 0, OledOptions? options = null) =>
        Connect(panel, options, wires => OverSpi3Wire(wires, CreateSpi(wires, panel, busId, chipSelect), options));

    /// <summary>Opens GPIO pins as an 8080 bus and powers the panel up.</summary>
    /// <exception cref="IOException">A pin cannot be opened. The message says what to do.</exception>
    public static Oled Open8080(Panel panel, ParallelPins pins, OledOptions? options = null) => OpenParallel(panel, pins, BusKind.Parallel8080, options);

    /// <summary>Opens GPIO pins as a 6800 bus and powers the panel up.</summary>
    /// <exception cref="IOException">A pin cannot be opened. The message says what to do.</exception>
    public static Oled Open6800(Panel panel, ParallelPins pins, OledOptions? options = null) => OpenParallel(panel, pins, BusKind.Parallel6800, options);

    /// <summary>Powers up a panel on your I2C device, which stays yours to dispose.</summary>
    /// <exception cref="IOException">No panel answers.</exception>
    public static Oled FromI2c(Panel panel, I2cDevice device, OledOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(device);
        return Connect(panel, options, wires => OverI2c(wires, device, options));
    }

    /// <summary>Powers up a panel on your SPI device (mode 0, high bit first), which stays yours to dispose.</summary>
    /// <exception cref="IOException">The device takes no write, or a pin cannot be opened.</exception>
    public static Oled FromSpi(Panel panel, SpiDevice device, int dataCommandPin, OledOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(device);
        return Connect(panel, options, wires => OverSpi(wires, device, dataCommandPin, options));
    }

    /// <summary>Powers up a 3-wire panel on your SPI device (mode 0, 8-bit words), which stays yours to dispose.</summary>
    /// <exception cref="IOException">The device takes no write, or a pin cannot be opened.</exception>
    public static Oled FromSpi3Wire(Panel panel, SpiDevice device, OledOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(device);
        return Connect(panel, options, wires => OverSpi3Wire(wires, device, options));
    }

    /// <summary>Powers up a panel on a bus of your own, which stays yours to dispose.</summary>
    /// <exception cref="IOException">The bus takes no write.</exception>
    public static Oled FromBus(Panel panel, IOledBus bus, OledOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(bus);
        return Connect(panel, options, wires => Over(wires, bus, device: bus, options));
    }

    private static Oled OpenParallel(Panel panel, ParallelPins pins, BusKind kind, OledOptions? options) =>
        Connect(panel, options, wires => Over(wires, new ParallelBus(wires, pins, kind), device: options?.Gpio, options));

    private static Oled Connect(Panel panel, OledOptions? options, Func<Connection, Framer> openBus)
    {
        options ??= new OledOptions();
        options.Validate();
        Chip.Of(panel);
        return new Oled(panel, options, new Connection(options, openBus));
    }

    private static I2cFramer OverI2c(Connection wires, I2cDevice device, OledOptions? options)
    {
        wires.VirtualDelay = device as IVirtualDelay;
        if (device.ConnectionSettings is { } settings)
        {
            wires.ExplainSilence = error => OpenAdvice.ForSilentAddress(settings.BusId, settings.DeviceAddress, error);
        }

        return new I2cFramer(device, (options?.Cost ?? BusCost.I2c).ToModel(Framing.Prefixed));
    }

    private static SeparateFramer OverSpi(Connection wires, SpiDevice device, int dataCommandPin, OledOptions? options) =>
        Over(wires, new SpiBus(device, wires.OpenPin(dataCommandPin, false)), device, options);

    private static NineBitFramer OverSpi3Wire(Connection wires, SpiDevice device, OledOptions? options)
    {
        wires.VirtualDelay = device as IVirtualDelay;
        return new NineBitFramer(device, (options?.Cost ?? BusCost.Spi).ToModel(Framing.Packed), padding: Opcode.NoOperation);
    }

    private static SeparateFramer Over(Connection wires, IOledBus bus, object? device, OledOptions? options)
    {
        wires.VirtualDelay = device as IVirtualDelay;
        return new SeparateFramer(bus, (options?.Cost ?? bus.Cost).ToModel(Framing.Separate));
    }

    private static SpiDevice CreateSpi(Connection wires, Panel panel, int busId, int chipSelect)
    {
        SpiConnectionSettings settings = new(busId, chipSelect) { Mode = SpiMode.Mode0, ClockFrequency = Math.Min(panel.MaxSpiFrequency, SpiFrequency) };

        // An SpiDevice may not open its file until the first write.
        wires.ExplainSilence = error => OpenAdvice.ForSpi(busId, chipSelect, error);
        return wires.Own(Create(() => SpiDevice.Create(settings), wires.ExplainSilence));
    }

    private static T Create<T>(Func<T> create, Func<Exception, string> explain)
    {
        try
        {
            return create();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException or TypeLoadException)
        {
            throw new IOException(explain(error), error);
        }
    }
}
