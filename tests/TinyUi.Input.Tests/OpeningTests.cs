using System.Device.Gpio;

namespace TinyUi.Input.Tests;

public sealed class OpeningTests : IDisposable
{
    private readonly Bench _bench = new();

    private GpioInputOptions Options => new() { Gpio = _bench.Gpio };

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void Disposing_closes_only_its_own_pins_and_not_the_controller()
    {
        _bench.Gpio.OpenPin(9, PinMode.Output);
        RotaryEncoder knob = new(1, 2, 3, options: Options);
        knob.Dispose();
        knob.Dispose();
        Assert.Equal([9], _bench.Pins.Modes.Keys);
        Assert.Empty(_bench.Pins.Callbacks);
        Assert.True(_bench.Gpio.IsPinOpen(9));
        Assert.Throws<ObjectDisposedException>(() => _bench.Start(knob));
    }

    [Fact]
    public void The_controller_may_be_disposed_first()
    {
        GpioButtons buttons = new(select: 1, options: Options with { PollInterval = TimeSpan.FromMilliseconds(5) });
        _bench.Start(buttons);
        _bench.Gpio.Dispose();
        _bench.Pass(200);
        buttons.Dispose();
        Assert.IsType<ObjectDisposedException>(buttons.LastError);
    }

    [Fact]
    public void Disposing_lets_the_driver_wait_for_its_event_thread()
    {
        GpioButtons buttons = new(select: 1, options: Options);
        _bench.Start(buttons);
        bool finished = false;
        _bench.Pins.OnUnregister = () =>
        {
            Thread events = new(() => _bench.Pins[1] = false);
            events.Start();
            finished = events.Join(TimeSpan.FromSeconds(10));
        };
        buttons.Dispose();
        Assert.True(finished);
    }

    [Fact]
    public void A_busy_pin_is_named_and_nothing_stays_open()
    {
        _bench.Pins.BusyPin = 3;
        string message = Assert.Throws<IOException>(() => new GpioButtons(1, 2, 3, options: Options)).Message;
        Assert.Matches("GPIO 3.*gpio group.*resource busy", message);
        Assert.Empty(_bench.Pins.Modes);
    }

    [Fact]
    public void A_driver_without_pull_ups_asks_for_a_resistor()
    {
        _bench.Pins.HasPulls = false;
        Assert.Contains("InputWiring.ExternalPullUp", Assert.Throws<IOException>(() => new RotaryEncoder(1, 2, options: Options)).Message);
        Assert.Empty(_bench.Pins.Modes);
    }

    [Fact]
    public void A_pin_in_other_use_is_left_alone()
    {
        _bench.Gpio.OpenPin(2, PinMode.Output);
        Assert.Contains("already has it open", Assert.Throws<IOException>(() => new GpioButtons(1, 2, options: Options)).Message);
        Assert.Equal(new(2, PinMode.Output), Assert.Single(_bench.Pins.Modes));
    }

    [Fact]
    public void Bad_arguments_are_named()
    {
        Assert.Contains("at least one", Assert.Throws<ArgumentException>(() => new GpioButtons(options: Options)).Message);
        Assert.Contains("both up and select", Assert.Throws<ArgumentException>(() => new GpioButtons(1, 2, 1, options: Options)).Message);
        Assert.Throws<ArgumentOutOfRangeException>("push", () => new RotaryEncoder(1, 2, -1, options: Options));
        Assert.Throws<ArgumentOutOfRangeException>("stepsPerDetent", () => new RotaryEncoder(1, 2, stepsPerDetent: 3, options: Options));
        Assert.Throws<ArgumentOutOfRangeException>("Wiring", () => Options with { Wiring = (InputWiring)9 });
        Assert.Throws<ArgumentOutOfRangeException>("Debounce", () => Options with { Debounce = TimeSpan.FromTicks(-1) });
        Assert.Throws<ArgumentOutOfRangeException>("PollInterval", () => Options with { PollInterval = TimeSpan.Zero });
        Assert.Empty(_bench.Pins.Modes);
    }
}
