namespace TinyUi;

/// <summary>Follows the states that a condition reads. It is a widget that never shows, because a hidden one is not measured and so follows nothing.</summary>
internal sealed class Condition(Func<bool> holds, Action<bool> apply) : Widget
{
    public Func<bool> Holds => holds;

    internal override void Repaint()
    {
        Watcher?.Reset();
        using Watcher.ReaderScope reading = Watcher.ReadAs(this);
        apply(Guarded.Holds(holds));
    }

    protected override Size Measure(Size available) => Size.Empty;

    protected override void Paint(Canvas canvas, Size size)
    {
    }
}
