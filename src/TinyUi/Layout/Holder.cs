namespace TinyUi;

/// <summary>Holds a user's widget, so that it can be hidden without touching the widget's own properties.</summary>
internal class Holder : Widget
{
    public Holder(Widget held) => Held = AddChild(held);

    public Widget Held { get; }

    protected override Size Measure(Size available) => MeasureChildren(available);

    protected override void Paint(Canvas canvas, Size size)
    {
    }
}
