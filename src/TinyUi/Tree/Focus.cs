namespace TinyUi;

/// <summary>Which widget of the top screen gets keys, and how keys move that on.</summary>
internal sealed class Focus
{
    private Widget? _requested;

    public Widget? Screen { get; private set; }

    public Widget? Current { get; private set; }

    /// <summary>What a key would act on now.</summary>
    public (Widget? Screen, Widget? Focused, object? Part) Target => (Screen, Current, Current?.FocusPart);

    public void Show(Widget? screen, Widget? remembered)
    {
        Screen = screen;
        MoveTo(remembered);
    }

    public void Request(Widget widget) => _requested = widget;

    public void MoveTo(Widget? widget)
    {
        if (widget != Current)
        {
            Widget? old = Current;
            Current = widget;
            old?.FocusChanged(false);
            widget?.FocusChanged(true);
        }
    }

    /// <summary>Finds another widget when the focused one is gone, hidden or disabled.</summary>
    public void Repair()
    {
        Widget? start = IsOnScreen(_requested) ? _requested : CurrentOrNearest();
        _requested = _requested == start || _requested?.Tree is null ? null : _requested;
        for (Widget? from = start; from is not null; from = from == Screen ? null : from.Parent)
        {
            if (from.Enter(0) is { } found)
            {
                MoveTo(found);
                return;
            }
        }

        MoveTo(null);
    }

    /// <summary>Offers a key to the focused widget and then to each one around it. Up and Down that nobody takes move the focus.</summary>
    public bool Dispatch(KeyPress key)
    {
        Widget? screen = Screen;
        for (Widget? widget = Current ?? screen; widget is not null; widget = widget == screen ? null : widget.Parent)
        {
            if (widget.Offer(key))
            {
                return true;
            }
        }

        // A held key stops at the end, so that it cannot overshoot round to the start.
        return key.Move != 0 && (MoveWithin(screen, key) || (!key.IsRepeat && TryMoveTo(screen?.Enter(key.Move))));
    }

    public bool MoveWithin(Widget? scope, KeyPress key)
    {
        Widget? from = null;
        for (Widget? widget = Current; widget is not null && from != scope; (from, widget) = (widget, widget.Parent))
        {
            if (widget.Step(from, key) is { } next)
            {
                for (Widget? outer = widget.Parent; outer is not null && next != Current; outer = outer.Parent)
                {
                    next = outer.Redirect(next, key);
                }

                MoveTo(next);
                return true;
            }
        }

        return false;
    }

    private Widget? CurrentOrNearest()
    {
        Widget? current = IsOnScreen(Current) ? Current : null;
        return current?.Enter(0) is not null ? current : Neighbour() ?? current ?? Screen;
    }

    private Widget? Neighbour()
    {
        for (Widget? inner = Current; inner is not null && inner != Screen; inner = inner.Parent)
        {
            if (inner.Parent is Column or Row or Grid && IsOnScreen(inner.Parent) && inner.Parent.EnterBeside(inner) is { } found)
            {
                return found;
            }
        }

        return null;
    }

    private bool TryMoveTo(Widget? widget)
    {
        MoveTo(widget ?? Current);
        return widget is not null;
    }

    private bool IsOnScreen(Widget? widget)
    {
        while (widget is { IsShown: true } && widget != Screen)
        {
            widget = widget.Parent;
        }

        return widget is not null && widget == Screen;
    }
}
