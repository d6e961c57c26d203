using System.Collections;

namespace TinyUi;

/// <summary>A widget that lays out others. Later ones are painted over earlier ones.</summary>
public abstract class Container : Widget, IReadOnlyList<Widget>
{
    private protected Container()
    {
    }

    /// <summary>The number of children, hidden ones included.</summary>
    public int Count => Children.Length;

    /// <summary>The child at an index.</summary>
    public Widget this[int index] => (uint)index < (uint)Count ? Children[index] : throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>Adds a child at the end.</summary>
    /// <exception cref="InvalidOperationException">The child already has a place, or holds this widget.</exception>
    public void Add(Widget child) => Insert(Count, child);

    /// <summary>Adds a child at an index.</summary>
    /// <exception cref="InvalidOperationException">The child already has a place, or holds this widget.</exception>
    public void Insert(int index, Widget child)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(index, Count);
        InsertChild(index, child);
    }

    /// <summary>Removes a child, which can then be added elsewhere.</summary>
    /// <returns>Whether it was a child of this widget.</returns>
    public bool Remove(Widget child) => RemoveChild(child);

    /// <summary>Removes every child.</summary>
    public void Clear()
    {
        while (Count > 0)
        {
            Remove(Children[^1]);
        }
    }

    /// <inheritdoc/>
    public IEnumerator<Widget> GetEnumerator() => ((IEnumerable<Widget>)Children.ToArray()).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    protected override void Paint(Canvas canvas, Size size)
    {
    }

    private protected void AddAll(ReadOnlySpan<Widget> children)
    {
        foreach (Widget child in children)
        {
            Add(child);
        }
    }

    private protected override int CleanCutInside(int y, int tallest) => Count == 0 ? y : base.CleanCutInside(y, tallest);
}
