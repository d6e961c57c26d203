using System.Device.Gpio;
using System.Runtime.InteropServices;

namespace TinyUi.Drivers;

/// <summary>The pins of an emulated panel: reset, supply, D/C and the parallel buses.</summary>
internal sealed class EmulatedGpio(EmulatedPanel panel, int? resetPin, int? supplyPin) : GpioDriver
{
    // Above any number that a user would give for reset or supply.
    private const int First = 1000;
    private const int DataCommand = First + 8;
    private const int Strobe = First + 9;
    private const int ChipSelect = First + 10;
    private const int ReadLine = First + 11;

    private readonly bool[] _levels = new bool[ReadLine + 1];
    private readonly PinMode[] _modes = new PinMode[ReadLine + 1];
    private readonly List<byte> _latched = [];

    public static ParallelPins Pins { get; } = new([.. Enumerable.Range(First, 8)], DataCommand, Strobe) { ChipSelect = ChipSelect, Read = ReadLine };

    public bool IsData => _levels[DataCommand];

    protected override int PinCount => _levels.Length;

    public GpioController CreateController() => new Controller(this, panel);

    protected override void Write(int pinNumber, PinValue value)
    {
        bool high = value == PinValue.High, before = _levels[pinNumber];
        if (pinNumber is DataCommand or ChipSelect && high != before)
        {
            Deliver(pinNumber, high);
        }

        _levels[pinNumber] = high;

        // 8080 latches as WR# rises with RD# high, and 6800 as E falls with R/W# low.
        bool latchLevel = panel.Bus == BusKind.Parallel8080;
        if (pinNumber == Strobe && high != before && high == latchLevel && _levels[ReadLine] == latchLevel && !_levels[ChipSelect])
        {
            int bits = 0;
            for (int bit = 0; bit < 8; bit++)
            {
                bits |= _levels[First + bit] ? 1 << bit : 0;
            }

            _latched.Add((byte)bits);
        }
        else if (pinNumber == resetPin)
        {
            panel.SetReset(high);
        }
        else if (pinNumber == supplyPin)
        {
            panel.SetSupply(high);
        }
    }

    protected override PinValue Read(int pinNumber) => _levels[pinNumber];

    protected override void OpenPin(int pinNumber)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(pinNumber);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(pinNumber, PinCount);
    }

    protected override void ClosePin(int pinNumber) => _modes[pinNumber] = PinMode.Input;

    protected override void SetPinMode(int pinNumber, PinMode mode) => _modes[pinNumber] = mode;

    protected override PinMode GetPinMode(int pinNumber) => _modes[pinNumber];

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => mode is PinMode.Input or PinMode.Output;

    protected override WaitForEventResult WaitForEvent(int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) => throw NoEvents();

    protected override void AddCallbackForPinValueChangedEvent(int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) => throw NoEvents();

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) => throw NoEvents();

    private static NotSupportedException NoEvents() => new("A panel drives none of its pins.");

    // The bytes latched under one chip select and one level of D/C count as one write.
    private void Deliver(int pinNumber, bool high)
    {
        try
        {
            if (_latched.Count > 0)
            {
                panel.Receive(CollectionsMarshal.AsSpan(_latched), IsData);
            }
        }
        finally
        {
            _latched.Clear();
            _levels[pinNumber] = high;
        }
    }

    private sealed class Controller(GpioDriver driver, EmulatedPanel panel) : GpioController(driver), IVirtualDelay
    {
        public void Wait(int milliseconds) => panel.Wait(milliseconds);
    }
}
