using System.Runtime.InteropServices;

namespace TinyUi;

public abstract partial class Widget
{
    private List<Widget>? _children;
    private bool _isDiscarded;

    internal Widget? Parent { get; private set; }

    internal ReadOnlySpan<Widget> Children => CollectionsMarshal.AsSpan(_children);

    private Widget Root => Parent?.Root ?? this;

    internal void Attach(WidgetTree? tree)
    {
        _watcher?.Reset();
        _watcher = null;
        Tree = tree;
        Frame = Rectangle.Empty;
        _needsPull = _needsMeasure = _needsArrange = true;
        _isSqueezed = false;
        FollowCondition();
        if (_wantsFocus && tree is not null)
        {
            Focus();
        }

        foreach (Widget child in Children)
        {
            child.Attach(tree);
        }
    }

    internal void CollectBounds(List<Rectangle> bounds)
    {
        if (IsShown && !Frame.Size.IsEmpty)
        {
            bounds.Add(Bounds);
            foreach (Widget child in Children)
            {
                child.CollectBounds(bounds);
            }
        }
    }

    internal bool IsWithin(Widget outer) => this == outer || (Parent?.IsWithin(outer) ?? false);

    internal int IndexOfChild(Widget? child) => child is null || _children is null ? -1 : _children.IndexOf(child);

    private protected T AddChild<T>(T child)
        where T : Widget
    {
        InsertChild(Children.Length, child);
        return child;
    }

    private protected void InsertChild(int index, Widget child)
    {
        ArgumentNullException.ThrowIfNull(child);
        VerifyAccess();
        if (IsWithin(child))
        {
            throw new InvalidOperationException($"This {child.GetType().Name} cannot go inside itself or inside one of its own children. Make a new widget instead.");
        }

        if (child.Parent is { } holder && !(holder.Root._isDiscarded && holder.RemoveChild(child)))
        {
            throw new InvalidOperationException($"This {child.GetType().Name} is already on a screen or in another widget. A widget has one place: remove it from there first, or make a second one.");
        }

        (_children ??= []).Insert(index, child);
        (child.Parent, child._isDiscarded) = (this, false);
        child.Attach(Tree);
        InvalidateStructure();
    }

    /// <summary>Removes a child that is not needed any more, so that the widgets inside it may be taken for use elsewhere.</summary>
    private protected void DiscardChild(Widget child) => child._isDiscarded = RemoveChild(child);

    private protected bool RemoveChild(Widget? child)
    {
        VerifyAccess();
        if (child?.Parent != this)
        {
            return false;
        }

        child.Damage();
        _children!.Remove(child);
        child.Parent = null;
        child.Attach(null);
        InvalidateStructure();
        return true;
    }
}
