namespace TinyUi;

public abstract partial class Widget
{
    private bool _wantsFocus;

    /// <summary>
    /// Sees a key that nothing focused inside the widget took, before the widget itself does.
    /// Return true to take it. Use it to open a menu from a dashboard, for example.
    /// </summary>
    public Func<KeyPress, bool>? OnKey { get; set => SetProperty(ref field, value); }

    /// <summary>Whether keys come to this widget first.</summary>
    public bool IsFocused => Tree is not null && Tree.Focus.Current == this;

    /// <summary>What a test reads as the focus.</summary>
    internal virtual string FocusText => GetType().Name;

    /// <summary>What within the widget a key would act on. A gesture ends if this changes under it.</summary>
    internal virtual object? FocusPart => null;

    /// <summary>Whether Up and Down stop at this widget.</summary>
    protected virtual bool CanFocus => false;

    /// <summary>Gives the focus to this widget, or to the first one in it that takes it. Before its screen shows, this picks where that starts.</summary>
    public void Focus()
    {
        VerifyAccess();
        _wantsFocus = Tree is null;
        Tree?.Focus.Request(this);
        InvalidateLayout();
    }

    /// <summary>A handler that removed its own widget has dealt with the key, whatever it says.</summary>
    internal bool Offer(KeyPress key) => (OnKey?.Invoke(key) ?? false) || Tree is null || HandleKey(key);

    internal void FocusChanged(bool focused)
    {
        if (!focused)
        {
            OnFocusLost();
        }

        Invalidate();
        for (Widget? outer = Parent; focused && outer is not null; outer = outer.Parent)
        {
            outer.OnFocusWithin(this);
        }
    }

    /// <summary>Who takes the focus when it arrives going forwards (1), backwards (-1), or stays where it was (0).</summary>
    internal virtual Widget? Enter(int direction) =>
        !IsShown ? null : EnterFrom(direction < 0 ? Children.Length - 1 : 0, direction) ?? ((CanFocus || OnKey is not null) && !_isSqueezed ? this : null);

    /// <summary>Who has the focus after one step from a child, or from this widget itself. Null lets it leave.</summary>
    internal virtual Widget? Step(Widget? from, KeyPress key) => from is null ? null : EnterFrom(IndexOfChild(from) + key.Move, key.Move);

    /// <summary>Who takes the focus from a child that can no longer have it: the next, or else the one before.</summary>
    internal Widget? EnterBeside(Widget child) => EnterFrom(IndexOfChild(child) + 1, 1) ?? EnterFrom(IndexOfChild(child) - 1, -1);

    /// <summary>Lets a widget hold back a step between two of those inside it.</summary>
    internal virtual Widget Redirect(Widget next, KeyPress key) => next;

    /// <summary>Handles a key, when the widget is focused or a focused child has passed on it.</summary>
    /// <returns>True to take the key. Otherwise Up and Down move the focus, and Back and Left leave the screen.</returns>
    protected virtual bool HandleKey(KeyPress key) => false;

    private protected virtual void OnFocusLost()
    {
    }

    private protected virtual void OnFocusWithin(Widget focused)
    {
    }

    private Widget? EnterFrom(int index, int direction)
    {
        for (; (uint)index < (uint)Children.Length; index += direction < 0 ? -1 : 1)
        {
            if (Children[index].Enter(direction) is { } found)
            {
                return found;
            }
        }

        return null;
    }
}
