namespace TinyUi.Drivers;

/// <summary>What a switch connects its pin to, and what holds the pin while the switch is open.</summary>
public enum InputWiring
{
    /// <summary>The switch goes to ground, and the pin's own pull-up is turned on.</summary>
    PullUp,

    /// <summary>The switch goes to the supply, and the pin's own pull-down is turned on.</summary>
    PullDown,

    /// <summary>Pressed is low, and your circuit holds the pin high otherwise.</summary>
    ExternalPullUp,

    /// <summary>Pressed is high, and your circuit holds the pin low otherwise, as a touch sensor does.</summary>
    ExternalPullDown,
}
