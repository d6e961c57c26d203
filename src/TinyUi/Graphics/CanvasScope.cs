namespace TinyUi;

/// <summary>Restores a canvas's clip and origin when disposed.</summary>
public readonly ref struct CanvasScope : IDisposable
{
    private readonly Canvas? _canvas;
    private readonly Viewport _saved;

    internal CanvasScope(Canvas canvas, Viewport saved)
    {
        _canvas = canvas;
        _saved = saved;
    }

    /// <inheritdoc/>
    public void Dispose() => _canvas?.View = _saved;
}

/// <summary>The clip, in the canvas's own pixels, and the origin, which is long so that no sum of ints overflows.</summary>
internal readonly record struct Viewport(int Left, int Top, int Right, int Bottom, long X, long Y)
{
    public bool IsEmpty => Left >= Right || Top >= Bottom;

    public Viewport Narrow(long left, long top, long right, long bottom)
    {
        int newLeft = (int)Math.Clamp(left, Left, Right);
        int newTop = (int)Math.Clamp(top, Top, Bottom);
        return new Viewport(newLeft, newTop, (int)Math.Clamp(right, newLeft, Right), (int)Math.Clamp(bottom, newTop, Bottom), X, Y);
    }
}
