namespace TinyUi;

/// <summary>
/// A window on taller content. Up and Down scroll it, and it follows the focus inside it.
/// It comes to rest between widgets and lines of text, not through them.
/// </summary>
public sealed class ScrollView : Widget
{
    private readonly ScrollWindow _window;
    private readonly Scrollbar _scrollbar;
    private readonly Glide _glide = new();
    private Widget? _reveal;
    private int _offset;
    private int _shown;
    private int _last;
    private bool _isGoingUp;

    /// <summary>Takes the content.</summary>
    public ScrollView(Widget content)
    {
        _window = AddChild(new ScrollWindow(content));
        _scrollbar = AddChild(new Scrollbar());
        Height = Length.Fill;
    }

    /// <summary>The row of the content to scroll to. Layout brings it back within the content.</summary>
    public int Offset
    {
        get => _offset;
        set
        {
            VerifyAccess();
            _offset = Math.Clamp(value, 0, Unbounded);
            InvalidateLayout();
        }
    }

    /// <inheritdoc/>
    protected override bool CanFocus => _last > 0;

    private protected override bool DependsOnInnerLayout => true;

    internal override Widget? Enter(int direction)
    {
        if (IsShown && direction != 0)
        {
            (Offset, _isGoingUp) = (direction > 0 ? 0 : _last, direction < 0);
        }

        // Until a widget inside is in view, the scroll view keeps the focus, so that the text before it can be read.
        return IsShown && CanFocus ? EnterInView(_window, _isGoingUp) ?? this : base.Enter(direction);
    }

    // A jump of more than a windowful would skip what lies between.
    internal override Widget Redirect(Widget next, KeyPress key) =>
        Math.Abs(Revealing(next, Content.Height) - _offset) > Content.Height ? Step(null, key) ?? next : next;

    internal override Widget? Step(Widget? from, KeyPress key)
    {
        int next = Math.Clamp(_window.FindTop(_offset + key.Move, key.Move) ?? (_offset + (key.Move * Theme.RowHeight)), 0, _last);
        if (next == _offset)
        {
            return null;
        }

        (Offset, _isGoingUp) = (next, key.Move < 0);
        return Tree!.Focus.Current is { } focused && focused != this && IsInView(focused) ? focused : this;
    }

    /// <inheritdoc/>
    protected override Size Measure(Size available)
    {
        // The bar's room is kept even when it is hidden, or text would wrap anew each time it appeared.
        Size wanted = _window.MeasureOuter(new Size(available.Width - Scrollbar.Room, Unbounded));
        return new Size(wanted.Width + Scrollbar.Room, Math.Min(wanted.Height, AllOf(available).Height));
    }

    /// <inheritdoc/>
    protected override void Paint(Canvas canvas, Size size)
    {
    }

    private protected override void OnFocusWithin(Widget focused)
    {
        _reveal = focused;
        InvalidateLayout();
    }

    private protected override int CleanCutInside(int y, int tallest) => WholeOrAnywhere(y, tallest);

    private protected override void Arrange(Size size)
    {
        // The cuts depend on where the content's widgets are, so those are placed first.
        Size view = new(Math.Max(0, size.Width - Scrollbar.Room), size.Height);
        _window.Show(_shown, view, _window.Frame.Height);
        _last = TopFrom(_window.Desired.Height - size.Height);
        if (_reveal is { } target && target.IsWithin(_window))
        {
            _offset = Revealing(target, size.Height);
        }

        (_reveal, _offset) = (null, Math.Clamp(_offset, 0, _last));
        int resting = _offset == _last ? _last : _window.CutAt(_offset);
        _shown = (int)Math.Round(_glide.Follow(resting, Theme.TransitionTime, this));
        int whole = _window.CutAt(_shown + size.Height) - _shown;
        _window.Show(_shown, view, _shown == resting && whole > 0 ? whole : size.Height);
        _scrollbar.Show(size, _shown, size.Height, _last + size.Height);
    }

    private int TopFrom(int y) => _window.FindTop(y, 1) ?? Math.Max(y, 0);

    private int Revealing(Widget inner, int viewHeight)
    {
        int top = _window.TopOf(inner);
        return Math.Min(top, Math.Max(_offset, TopFrom(top + inner.Frame.Height - viewHeight)));
    }

    private Widget? EnterInView(Widget widget, bool fromBelow)
    {
        for (int i = 0; i < widget.Children.Length; i++)
        {
            Widget child = widget.Children[fromBelow ? ^(i + 1) : i];
            int top = _window.TopOf(child) - _offset;
            bool isWhole = top >= 0 && top + child.Frame.Height <= Content.Height;
            Widget? found = !child.IsShown || top >= Content.Height || top + child.Frame.Height <= 0 ? null
                : isWhole || (top == 0 && child.Children.IsEmpty) ? child.Enter(fromBelow ? -1 : 0)
                : EnterInView(child, fromBelow);
            if (found is not null)
            {
                return found;
            }
        }

        return null;
    }

    private bool IsInView(Widget inner) =>
        _window.TopOf(inner) - _offset is >= 0 and int top && (top == 0 || top + inner.Frame.Height <= Content.Height);
}
