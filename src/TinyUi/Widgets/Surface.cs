namespace TinyUi;

/// <summary>An area that a function paints. It is repainted when a <see cref="State{T}"/> that the function reads changes.</summary>
public sealed class Surface : Widget
{
    private readonly Action<Canvas, Size> _paint;

    /// <summary>Makes a surface that fills the spare room.</summary>
    public Surface(Action<Canvas, Size> paint) => (_paint, Width, Height) = (Guard.NotNull(paint), Length.Fill, Length.Fill);

    /// <inheritdoc/>
    protected override Size Measure(Size available) => AllOf(available);

    /// <inheritdoc/>
    protected override void Paint(Canvas canvas, Size size) => _paint(canvas, size);
}
