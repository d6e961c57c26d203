namespace TinyUi;

/// <summary>Children on top of each other, each placed by its own alignment.</summary>
public sealed class Overlay : Container
{
    /// <summary>Makes an overlay of children, the last on top.</summary>
    public Overlay(params ReadOnlySpan<Widget> children) => AddAll(children);

    /// <inheritdoc/>
    protected override Size Measure(Size available) => MeasureChildren(available);
}
