using System.Device.Gpio;
using System.Runtime.CompilerServices;

namespace TinyUi.Drivers;

/// <summary>A pin that several panels may share. The last one closes it, unless the caller had opened it.</summary>
internal sealed class OutputPin : IDisposable
{
    private static readonly ConditionalWeakTable<GpioController, Sharing> Controllers = [];

    private readonly GpioController _gpio;
    private readonly Sharing _sharing;
    private bool _isOutput;

    /// <summary>Opens a pin. With no level it is left as it is until it is first set.</summary>
    public OutputPin(GpioController gpio, int number, bool? level)
    {
        (_gpio, Number, _sharing) = (gpio, number, Controllers.GetOrCreateValue(gpio));
        lock (Gate)
        {
            if (_sharing.Users.TryGetValue(number, out int users))
            {
                _sharing.Users[number] = users + 1;
            }
            else if (!gpio.IsPinOpen(number))
            {
                _ = level is bool high ? gpio.OpenPin(number, PinMode.Output, high) : gpio.OpenPin(number);
                _sharing.Users[number] = 1;
                _isOutput = level is not null;
            }

            if (level is bool initial && !_isOutput)
            {
                Set(initial);
            }
        }
    }

    public int Number { get; }

    /// <summary>Held across a write that depends on pins, so that another panel cannot move them.</summary>
    public Lock Gate => _sharing.Gate;

    public void Set(bool high)
    {
        lock (Gate)
        {
            if (!_isOutput && _gpio.GetPinMode(Number) != PinMode.Output)
            {
                _gpio.SetPinMode(Number, PinMode.Output);
            }

            _isOutput = true;
            _gpio.Write(Number, high);
        }
    }

    /// <summary>Keeps the pin high while any panel that shares it wants that, as a common supply needs.</summary>
    public void Demand(bool high)
    {
        lock (Gate)
        {
            _ = high ? _sharing.Demands.Add(this) : _sharing.Demands.Remove(this);
            Set(_sharing.Demands.Any(pin => pin.Number == Number));
        }
    }

    public void Dispose()
    {
        lock (Gate)
        {
            _sharing.Demands.Remove(this);
            if (_sharing.Users.Remove(Number, out int users) && users > 1)
            {
                _sharing.Users[Number] = users - 1;
            }
            else if (users == 1 && _gpio.IsPinOpen(Number))
            {
                _gpio.ClosePin(Number);
            }
        }
    }

    private sealed class Sharing
    {
        public Lock Gate { get; } = new();

        public Dictionary<int, int> Users { get; } = [];

        public HashSet<OutputPin> Demands { get; } = [];
    }
}
