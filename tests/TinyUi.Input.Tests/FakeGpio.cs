using System.Collections.Concurrent;
using System.Device.Gpio;

namespace TinyUi.Input.Tests;

/// <summary>Pins whose levels a test sets. They are high until then.</summary>
internal sealed class FakeGpio : GpioDriver
{
    private readonly ConcurrentDictionary<int, bool> _levels = [];

    public ConcurrentDictionary<int, PinMode> Modes { get; } = [];

    public ConcurrentDictionary<int, PinChangeEventHandler> Callbacks { get; } = [];

    public Func<int, bool> HasEvents { get; set; } = _ => true;

    public bool HasPulls { get; set; } = true;

    public int? BusyPin { get; set; }

    public Exception ReadError { get; set; }

    /// <summary>Takes over the raising of events, to make them late.</summary>
    public Action<Action> Deliver { get; set; } = raise => raise();

    /// <summary>Takes over reading, for pins that depend on others.</summary>
    public Func<int, bool> Circuit { get; set; }

    public Action OnUnregister { get; set; }

    public int Reads { get; private set; }

    protected override int PinCount => 28;

    public bool this[int pin]
    {
        get => _levels.GetValueOrDefault(pin, true);
        set
        {
            bool changed = this[pin] != value;
            _levels[pin] = value;
            if (changed && Callbacks.TryGetValue(pin, out PinChangeEventHandler callback))
            {
                Deliver(() => callback(this, new PinValueChangedEventArgs(value ? PinEventTypes.Rising : PinEventTypes.Falling, pin)));
            }
        }
    }

    protected override void OpenPin(int pinNumber) => Modes[pinNumber] = pinNumber == BusyPin ? throw new IOException("Device or resource busy") : PinMode.Input;

    protected override void ClosePin(int pinNumber) => Modes.TryRemove(pinNumber, out _);

    protected override void SetPinMode(int pinNumber, PinMode mode) => Modes[pinNumber] = mode;

    protected override PinMode GetPinMode(int pinNumber) => Modes[pinNumber];

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => HasPulls || mode is PinMode.Input or PinMode.Output;

    protected override PinValue Read(int pinNumber)
    {
        Reads++;
        return ReadError is null ? Circuit?.Invoke(pinNumber) ?? this[pinNumber] : throw ReadError;
    }

    protected override void Write(int pinNumber, PinValue value) => this[pinNumber] = (bool)value;

    protected override WaitForEventResult WaitForEvent(int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) => throw new NotSupportedException();

    protected override void AddCallbackForPinValueChangedEvent(int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback)
    {
        // What the FT232H's driver throws.
        Callbacks[pinNumber] = !HasEvents(pinNumber) ? throw new NotImplementedException() : (sender, edge) =>
        {
            if (eventTypes.HasFlag(edge.ChangeType))
            {
                callback(sender, edge);
            }
        };
    }

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback)
    {
        OnUnregister?.Invoke();
        Callbacks.TryRemove(pinNumber, out _);
    }
}
