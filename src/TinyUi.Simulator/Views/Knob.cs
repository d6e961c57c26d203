namespace TinyUi.Simulator;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Media;

/// <summary>A rotary encoder. Its ring is dragged, or clicked on one side for a detent, and its middle is pushed.</summary>
internal sealed class Knob : Control
{
    private const int DetentsPerTurn = 20;
    private const double Detent = Math.Tau / DetentsPerTurn;
    private const double Radius = 54, RingRadius = 45, CapRadius = 21;

    private static readonly Point Centre = new(Radius, Radius);

    private readonly DeviceControls _controls;
    private double? _grip;
    private bool _hasTurned, _isPushed;

    public Knob(DeviceControls controls) => (_controls, Width, Height, Cursor) = (controls, 2 * Radius, 2 * Radius, new Cursor(StandardCursorType.Hand));

    public override void Render(DrawingContext context)
    {
        context.DrawEllipse(Brushes.Transparent, null, Centre, Radius, Radius);
        for (int detent = 0; detent < DetentsPerTurn; detent++)
        {
            context.DrawEllipse(Look.Hover, null, At(detent, Radius - 2), 1.3, 1.3);
        }

        context.DrawEllipse(Look.Raised, new Pen(Look.Hover), Centre, RingRadius, RingRadius);
        context.DrawLine(new Pen(Look.Accent, 3, lineCap: PenLineCap.Round), At(_controls.Detents, CapRadius + 8), At(_controls.Detents, RingRadius - 7));
        context.DrawEllipse(_controls.IsDown(TinyUi.Key.Select) ? Look.Accent : Look.Hover, null, Centre, CapRadius, CapRadius);
    }

    protected override void OnPointerPressed(PointerPressedEventArgs e)
    {
        Vector from = e.GetPosition(this) - Centre;
        (_isPushed, _hasTurned) = (from.Length <= CapRadius, false);
        _grip = _isPushed ? null : Angle(from);
        if (_isPushed)
        {
            _controls.Press(TinyUi.Key.Select);
        }
    }

    protected override void OnPointerMoved(PointerEventArgs e)
    {
        if (_grip is { } grip && (int)(Math.IEEERemainder(Angle(e.GetPosition(this) - Centre) - grip, Math.Tau) / Detent) is var detents and not 0)
        {
            (_grip, _hasTurned) = (grip + (detents * Detent), true);
            _controls.Turn(detents);
        }
    }

    protected override void OnPointerReleased(PointerReleasedEventArgs e)
    {
        if (_grip is { } grip && !_hasTurned)
        {
            _controls.Turn(grip >= 0 ? 1 : -1);
        }

        LetGo();
    }

    protected override void OnPointerCaptureLost(PointerCaptureLostEventArgs e) => LetGo();

    private static double Angle(Vector from) => Math.Atan2(from.X, -from.Y);

    private static Point At(int detents, double radius) => Centre + (new Vector(Math.Sin(detents * Detent), -Math.Cos(detents * Detent)) * radius);

    private void LetGo()
    {
        if (_isPushed)
        {
            _controls.Release(TinyUi.Key.Select);
        }

        (_grip, _isPushed) = (null, false);
    }
}
