namespace TinyUi;

/// <summary>Clips a scroll view's content, and knows the rows where it can be cut cleanly.</summary>
internal sealed class ScrollWindow : Widget
{
    private readonly Widget _content;
    private (int Offset, int ViewHeight) _view;

    public ScrollWindow(Widget content) => _content = AddChild(content);

    public void Show(int offset, Size view, int shownHeight)
    {
        if (_view != (offset, view.Height))
        {
            _view = (offset, view.Height);
            ArrangeAgain();
        }

        Place(new Rectangle(0, 0, view.Width, shownHeight));
    }

    /// <summary>The lowest row of the content, at or above a given one, that passes through nothing.</summary>
    public int CutAt(int y)
    {
        int top = _content.Frame.Y + _view.Offset;
        return _content.IsShown ? top + _content.CleanCut(y - top, _view.ViewHeight) : y;
    }

    /// <summary>The nearest row, from a given one in a direction, where a widget or a line of text starts.</summary>
    public int? FindTop(int y, int direction)
    {
        for (int tried = 0; tried < _view.ViewHeight; tried++, y += direction)
        {
            if (y <= 0 || (CutAt(y) == y && CutAt(y + 1) != y + 1))
            {
                return Math.Max(y, 0);
            }
        }

        return null;
    }

    public int TopOf(Widget inner) => inner.Bounds.Y - Bounds.Y + _view.Offset;

    protected override Size Measure(Size available) => _content.MeasureOuter(available);

    protected override void Paint(Canvas canvas, Size size)
    {
    }

    private protected override void Arrange(Size size) =>
        _content.Place(new Rectangle(0, -_view.Offset, size.Width, Math.Max(Desired.Height, _view.ViewHeight)));
}
