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
        if (IsVisible && direction != 0)
        {
            (Offset, _isGoingUp) = (direction > 0 ? 0 : _last, direction < 0);
        }

        // Until a widget inside is in view, the scroll view keeps the focus, so that the text before it can be read.
        Widget? inner = base.Enter(_isGoingUp && IsFocused ? -1 : direction);
        return inner is not null && inner != this && CanFocus && !IsInView(inner) ? this : inner;
    }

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
            int top = _window.TopOf(target);
            _offset = Math.Min(top, Math.Max(_offset, TopFrom(top + target.Frame.Height - size.Height)));
        }

        (_reveal, _offset) = (null, Math.Clamp(_offset, 0, _last));
        int resting = _offset == _last ? _last : _window.CutAt(_offset);
        _shown = (int)Math.Round(_glide.Follow(resting, Theme.TransitionTime, this));
        int whole = _window.CutAt(_shown + size.Height) - _shown;
        _window.Show(_shown, view, _shown == resting && whole > 0 ? whole : size.Height);
        _scrollbar.Show(size, _shown, size.Height, _last + size.Height);
    }

    private int TopFrom(int y) => _window.FindTop(y, 1) ?? Math.Max(y, 0);

    private bool IsInView(Widget inner) =>
        _window.TopOf(inner) - _offset is >= 0 and int top && (top == 0 || top + inner.Frame.Height <= Content.Height);
}
