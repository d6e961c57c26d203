namespace TinyUi.Drivers;

/// <summary>One to six push buttons, or a five-way stick, on GPIO pins. A key that is already down when the app starts gives no press.</summary>
public sealed class GpioButtons : IInputSource, IDisposable
{
    private static readonly TimeSpan FallbackInterval = TimeSpan.FromMilliseconds(5);

    private readonly Key[] _keys;
    private readonly TimeSpan _debounce;
    private readonly PinScanner _scanner;

    /// <summary>Opens a pin for each key that the device has. By default a button connects its pin to ground.</summary>
    /// <exception cref="ArgumentException">No pin is given, or one is negative or given twice.</exception>
    /// <exception cref="IOException">A pin cannot be opened. The message says what to do.</exception>
    public GpioButtons(int? up = null, int? down = null, int? select = null, int? back = null, int? left = null, int? right = null, GpioInputOptions? options = null)
    {
        (Key Key, string Name, int? Pin)[] all =
        [
            (Key.Up, nameof(up), up), (Key.Down, nameof(down), down), (Key.Select, nameof(select), select),
            (Key.Back, nameof(back), back), (Key.Left, nameof(left), left), (Key.Right, nameof(right), right),
        ];
        (Key Key, string Name, int? Pin)[] wired = Array.FindAll(all, button => button.Pin is not null);
        if (wired.Length == 0)
        {
            throw new ArgumentException("Give the pin of at least one button, as in new GpioButtons(select: 22).");
        }

        options ??= new GpioInputOptions();
        (_keys, _debounce) = (Array.ConvertAll(wired, button => button.Key), options.Debounce);
        _scanner = new PinScanner(Array.ConvertAll(wired, button => (button.Name, button.Pin!.Value)), options, FallbackInterval);
    }

    /// <summary>Whether the pins are polled, by choice or because the driver has no edge events.</summary>
    public bool IsPolling => _scanner.IsPolling;

    /// <summary>What the latest failed read threw, or null if none has failed. Reads are retried.</summary>
    public Exception? LastError => _scanner.LastError;

    /// <inheritdoc/>
    public bool HasKey(Key key) => Array.IndexOf(_keys, key) >= 0;

    IDisposable IInputSource.Connect(InputSink sink) =>
        _scanner.Connect(this, sink.TimeProvider, new Contacts(null, Array.ConvertAll(_keys, key => new Debouncer(key, _debounce, sink))));

    /// <summary>Closes the pins.</summary>
    public void Dispose() => _scanner.Dispose();
}
