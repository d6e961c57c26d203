using System.Device.Gpio;

namespace TinyUi.Drivers;

/// <summary>The open pins of one input device. Drivers throw all kinds of exception, so every kind is caught.</summary>
internal sealed class InputPins : IDisposable
{
    private readonly List<int> _open = [];
    private readonly List<int> _watched = [];
    private readonly BoardGpio? _board;
    private readonly GpioController _gpio;
    private readonly PinValue _closedLevel;
    private readonly PinChangeEventHandler _onEdge;

    /// <summary>Opens all the pins, or leaves none open.</summary>
    public InputPins(int[] numbers, GpioInputOptions options, Action onEdge)
    {
        _onEdge = (_, _) => onEdge();
        _closedLevel = options.Wiring is InputWiring.PullDown or InputWiring.ExternalPullDown;
        int current = numbers[0];
        string? advice = null;
        try
        {
            _gpio = options.Gpio ?? (_board = new BoardGpio()).Controller;
            foreach (int number in numbers)
            {
                current = number;
                if ((advice = Open(number, options.Wiring)) is not null)
                {
                    throw new IOException($"Cannot open GPIO {number}. {advice}");
                }
            }
        }
        catch (Exception error)
        {
            Dispose();
            if (advice is not null)
            {
                throw;
            }

            throw new IOException(
                $"Cannot open GPIO {current}. Check that this is a board with GPIO, that the number is a GPIO's and not a place on the header, " +
                $"that no other program holds the pin and that you are in the gpio group, or pass a controller as GpioInputOptions.Gpio. ({error.Message})",
                error);
        }

        HasEvents = options.PollInterval is null && TryWatch();
    }

    public bool HasEvents { get; }

    /// <summary>Reads whether each switch is closed.</summary>
    public void Read(Span<bool> closed)
    {
        // In one call, so that a driver that can reads a knob's contacts at the same instant.
        Span<PinValuePair> levels = stackalloc PinValuePair[closed.Length];
        for (int index = 0; index < levels.Length; index++)
        {
            // Unlike the other members, this overload of Read does not check that the controller is still alive.
            int number = _open[index];
            levels[index] = _gpio.IsPinOpen(number) ? new PinValuePair(number, PinValue.Low) : throw new InvalidOperationException($"GPIO {number} was closed by other code.");
        }

        _gpio.Read(levels);
        for (int index = 0; index < levels.Length; index++)
        {
            closed[index] = levels[index].PinValue == _closedLevel;
        }
    }

    public void Dispose()
    {
        Unwatch();
        LetGo(_open, number => _gpio.ClosePin(number));
        _board?.Dispose();
    }

    private static void LetGo(List<int> numbers, Action<int> letGo)
    {
        foreach (int number in numbers)
        {
            try
            {
                letGo(number);
            }
            catch (Exception)
            {
                // A bridge that was unplugged, or a controller already disposed, must not keep the rest open.
            }
        }

        numbers.Clear();
    }

    /// <summary>Returns what to do if the pin will not serve.</summary>
    private string? Open(int number, InputWiring wiring)
    {
        if (_gpio.IsPinOpen(number))
        {
            return "This program already has it open, perhaps for a display or another input. Choose another pin, or close it first.";
        }

        _gpio.OpenPin(number);
        _open.Add(number);
        PinMode mode = wiring == InputWiring.PullUp ? PinMode.InputPullUp : wiring == InputWiring.PullDown ? PinMode.InputPullDown : PinMode.Input;
        if (mode != PinMode.Input && !_gpio.IsPinModeSupported(number, mode))
        {
            return $"Its driver has no {mode} mode. Fit a 10 kOhm resistor from the pin to {(wiring == InputWiring.PullUp ? "the supply" : "ground")}, " +
                $"and set GpioInputOptions.Wiring to InputWiring.External{wiring}.";
        }

        _gpio.SetPinMode(number, mode);
        return null;
    }

    // No driver says whether it has events. One without them throws.
    private bool TryWatch()
    {
        try
        {
            foreach (int number in _open)
            {
                _gpio.RegisterCallbackForPinValueChangedEvent(number, PinEventTypes.Rising | PinEventTypes.Falling, _onEdge);
                _watched.Add(number);
            }

            return true;
        }
        catch (Exception)
        {
            Unwatch();
            return false;
        }
    }

    private void Unwatch() => LetGo(_watched, number => _gpio.UnregisterCallbackForPinValueChangedEvent(number, _onEdge));
}
