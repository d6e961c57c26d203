namespace TinyUi.Simulator;

using Avalonia.Input;

/// <summary>Makes whole detents out of a wheel's notches or a touchpad's fractions. Towards the user is clockwise.</summary>
internal sealed class Wheel
{
    private double _rest;

    public int Take(PointerWheelEventArgs turn)
    {
        turn.Handled = true;
        _rest -= turn.Delta.Y;
        int detents = (int)_rest;
        _rest -= detents;
        return detents;
    }
}
