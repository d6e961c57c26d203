using System.Device.Gpio;

namespace TinyUi.Drivers;

/// <summary>The wires to one panel, and whatever was opened for them.</summary>
internal sealed class Connection : IDisposable
{
    private readonly Stack<IDisposable> _owned = new();
    private GpioController? _gpio;

    /// <summary>Opens the bus and the optional pins, and leaves nothing open if that fails.</summary>
    public Connection(OledOptions options, Func<Connection, Framer> openBus)
    {
        _gpio = options.Gpio;
        try
        {
            Bus = openBus(this);
            Reset = options.ResetPin is int reset ? OpenPin(reset, true) : null;

            // A killed program may have left the display on, and its supply must not be cut before it is off.
            Supply = options.SupplyPin is int supply ? OpenPin(supply, null) : null;
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public Framer Bus { get; }

    public OutputPin? Reset { get; }

    public OutputPin? Supply { get; }

    public IVirtualDelay? VirtualDelay { get; set; }

    /// <summary>Says what to do about a panel that took no write at all.</summary>
    public Func<Exception, string> ExplainSilence { get; set; } = error => $"The panel's bus takes no write: {error.Message}";

    public T Own<T>(T resource)
        where T : IDisposable
    {
        _owned.Push(resource);
        return resource;
    }

    public OutputPin OpenPin(int number, bool? level)
    {
        if (_owned.Any(resource => resource is OutputPin pin && pin.Number == number))
        {
            throw new ArgumentException($"GPIO {number} is given for two of the panel's lines. Each needs its own pin.");
        }

        try
        {
            _gpio ??= Own(new BoardGpio()).Controller;
            return Own(new OutputPin(_gpio, number, level));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            throw new IOException(OpenAdvice.ForPin(number, error), error);
        }
    }

    // Real time even under a fake TimeProvider: a supply does not settle sooner for being tested.
    public void Wait(int milliseconds)
    {
        if (VirtualDelay is null)
        {
            Thread.Sleep(milliseconds);
        }
        else
        {
            VirtualDelay.Wait(milliseconds);
        }
    }

    public void Dispose()
    {
        while (_owned.TryPop(out IDisposable? resource))
        {
            try
            {
                resource.Dispose();
            }
            catch (Exception)
            {
                // A bridge that was unplugged, or a controller already disposed, must not keep the rest open.
            }
        }
    }
}
