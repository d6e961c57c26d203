namespace TinyUi;

/// <summary>
/// Content that a function makes for the room on offer. It is made again when that room, the theme,
/// or a <see cref="State{T}"/> that the function itself reads changes.
/// </summary>
public sealed class Builder : Widget
{
    private readonly Func<Size, Widget?> _build;
    private Size? _builtFor;

    /// <summary>Takes the function. It makes new widgets each time, so keep outside it those with a position to remember. Null shows nothing.</summary>
    public Builder(Func<Size, Widget?> build)
    {
        ArgumentNullException.ThrowIfNull(build);
        _build = build;
    }

    /// <inheritdoc/>
    protected override Size Measure(Size available)
    {
        if (_builtFor != available)
        {
            _builtFor = available;
            Widget? old = Children.IsEmpty ? null : Children[0], built = _build(available);
            if (built != old)
            {
                RemoveChild(old);
                if (built is not null)
                {
                    AddChild(built);
                }
            }
        }

        return MeasureChildren(available);
    }

    /// <inheritdoc/>
    protected override void Paint(Canvas canvas, Size size)
    {
    }

    private protected override void Pull() => _builtFor = null;
}
