namespace TinyUi;

public abstract partial class Widget
{
    /// <summary>The height on offer inside a scroll view. No size exceeds it, so sums of a few cannot overflow.</summary>
    internal const int Unbounded = 1 << 24;

    private Size _available;
    private bool _needsPull = true;
    private bool _needsMeasure = true;
    private bool _needsArrange = true;
    private bool _childNeedsMeasure;
    private bool _childNeedsArrange;
    private bool _isSqueezed;

    /// <summary>The widget's place within its parent's content.</summary>
    internal Rectangle Frame { get; private set; }

    internal Size Desired { get; private set; }

    internal bool NeedsLayout => _needsMeasure || _needsArrange || _childNeedsMeasure || _childNeedsArrange;

    /// <summary>The frame without the padding.</summary>
    internal Rectangle Content
    {
        get
        {
            (Rectangle frame, Thickness padding) = (Frame, Padding);
            return new Rectangle(frame.X + padding.Left, frame.Y + padding.Top, Math.Max(0, frame.Width - padding.Horizontal), Math.Max(0, frame.Height - padding.Vertical));
        }
    }

    /// <summary>Whether to arrange again after any change inside, even one that resized no child.</summary>
    private protected virtual bool DependsOnInnerLayout => false;

    internal static bool IsBounded(int room) => room < Unbounded / 2;

    internal void InvalidateLayout()
    {
        _needsMeasure = _needsArrange = true;
        for (Widget? outer = Parent; outer is not null; outer = outer.Parent)
        {
            outer._childNeedsMeasure = outer._childNeedsArrange = true;
        }
    }

    /// <summary>
    /// The widget's weight along an axis. An automatic container fills when something inside it does,
    /// or it would take all the room and starve the neighbours after it.
    /// </summary>
    internal int Share(bool vertical) => !IsShown ? 0
        : (vertical ? Height : Width) is var length && length != Length.Auto ? length.Share
        : (vertical ? VerticalAlignment : HorizontalAlignment) == Alignment.Stretch && FillsByContent(vertical) ? 1
        : 0;

    /// <summary>A parent offers each child one size a pass, which lets a changed child be measured again without it.</summary>
    internal Size MeasureOuter(Size available)
    {
        available = new Size(Math.Clamp(available.Width, 0, Unbounded), Math.Clamp(available.Height, 0, Unbounded));
        if (!IsShown)
        {
            return Size.Empty;
        }

        if (available == _available && !_needsMeasure && !(_childNeedsMeasure && RemeasureChildren()))
        {
            return Desired;
        }

        (_available, _needsMeasure, _childNeedsMeasure, _needsArrange) = (available, false, false, true);
        Size room = new(Width.Limit(available.Width), Height.Limit(available.Height));
        Size wanted = MeasureGuarded(new Size(Math.Max(0, room.Width - Padding.Horizontal), Math.Max(0, room.Height - Padding.Vertical)));
        return Desired = new Size(
            Width.IsFixed ? room.Width : Math.Min(room.Width, Math.Clamp(wanted.Width, 0, Unbounded) + Padding.Horizontal),
            Height.IsFixed ? room.Height : Math.Min(room.Height, Math.Clamp(wanted.Height, 0, Unbounded) + Padding.Vertical));
    }

    /// <summary>Aligns the measured widget within the room that its parent gives it.</summary>
    internal void Place(Rectangle slot)
    {
        if (IsShown)
        {
            (int x, int width) = HorizontalAlignment.Fit(Width, Desired.Width, slot.Width);
            (int y, int height) = VerticalAlignment.Fit(Height, Desired.Height, slot.Height);
            ArrangeOuter(new Rectangle(slot.X + x, slot.Y + y, width, height));
        }
    }

    /// <summary>Measures and places in one go, for a parent whose own size does not depend on this widget's.</summary>
    internal void Occupy(Rectangle slot)
    {
        MeasureOuter(slot.Size);
        Place(slot);
    }

    /// <summary>The lowest row, at or above one of the frame's, where a cut passes through nothing up to a given height.</summary>
    internal int CleanCut(int y, int tallest)
    {
        int top = Padding.Top;
        return y <= top || y >= top + Content.Height ? y : top + CleanCutInside(y - top, tallest);
    }

    /// <summary>For a widget that its parent is about to place: the children move, but no size changes.</summary>
    private protected void ArrangeAgain() => _needsArrange = true;

    private protected virtual bool FillsByContent(bool vertical)
    {
        foreach (Widget child in this is Container or Border ? Children : [])
        {
            if (child.Share(vertical) > 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>For a change that may alter <see cref="Share"/>, which the containers around depend on.</summary>
    private protected void InvalidateStructure()
    {
        InvalidateLayout();
        if (this is Container or Border)
        {
            Parent?.InvalidateStructure();
        }
    }

    /// <summary>Places the children. By default each has all the room.</summary>
    private protected virtual void Arrange(Size size)
    {
        foreach (Widget child in Children)
        {
            child.Place(new Rectangle(Point.Empty, size));
        }
    }

    private protected virtual int CleanCutInside(int y, int tallest)
    {
        for (int before = -1; before != y && !Children.IsEmpty;)
        {
            before = y;
            foreach (Widget child in Children)
            {
                y = child.IsShown ? child.Frame.Y + child.CleanCut(y - child.Frame.Y, tallest) : y;
            }
        }

        return Children.IsEmpty ? WholeOrAnywhere(y, tallest) : y;
    }

    private protected int WholeOrAnywhere(int y, int tallest) => Content.Height <= tallest ? 0 : y;

    /// <summary>The size of the largest child, when each is offered all the room.</summary>
    private protected Size MeasureChildren(Size available)
    {
        Size largest = Size.Empty;
        foreach (Widget child in Children)
        {
            Size size = child.MeasureOuter(available);
            largest = new Size(Math.Max(largest.Width, size.Width), Math.Max(largest.Height, size.Height));
        }

        return largest;
    }

    /// <summary>All the room on offer, but no more than one screen of it.</summary>
    private protected Size AllOf(Size available) => available with { Height = Math.Min(available.Height, Tree?.Canvas.Height ?? 0) };

    /// <summary>Returns whether a changed child came out another size.</summary>
    private bool RemeasureChildren()
    {
        _childNeedsMeasure = false;
        bool resized = false;
        foreach (Widget child in Children)
        {
            if (child.IsShown && (child._needsMeasure || child._childNeedsMeasure))
            {
                Size before = child.Desired;
                resized |= child.MeasureOuter(child._available) != before;
            }
        }

        return resized;
    }

    private Size MeasureGuarded(Size available)
    {
        try
        {
            using Watcher.ReaderScope reading = Watcher.ReadAs(this);
            if (_needsPull)
            {
                _needsPull = false;
                Pull();
            }

            return Measure(available);
        }
        catch (Exception error) when (Guarded.Report(error))
        {
            return Size.Empty;
        }
    }

    private void ArrangeGuarded()
    {
        try
        {
            using Watcher.ReaderScope reading = Watcher.ReadAs(this);
            Arrange(Content.Size);
        }
        catch (Exception error) when (Guarded.Report(error))
        {
            // The children stay where they were.
        }
    }

    private void ArrangeOuter(Rectangle frame)
    {
        bool arrange = _needsArrange || frame.Size != Frame.Size || (_childNeedsArrange && DependsOnInnerLayout), descend = _childNeedsArrange;
        _needsArrange = _childNeedsArrange = false;
        MoveFrame(frame);
        _isSqueezed = Content.Width == 0 || Content.Height == 0;
        if (arrange)
        {
            ArrangeGuarded();
        }
        else if (descend)
        {
            foreach (Widget child in Children)
            {
                if (child.IsShown && child.NeedsLayout)
                {
                    child.ArrangeOuter(child.Frame);
                }
            }
        }
    }

    private void MoveFrame(Rectangle frame)
    {
        if (frame != Frame)
        {
            Damage();
            Frame = frame;
            Damage();
        }
    }
}
