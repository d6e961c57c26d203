namespace TinyUi;

/// <summary>Paints one item. A menu has only as many of these as fit, and binds them anew as it scrolls.</summary>
internal sealed class MenuRow : Widget
{
    private const int Gap = 3;

    private readonly RowContent _row = new();
    private (MenuItem? Item, bool IsCursor) _binding;
    private TimeSpan _since;

    public void Bind(MenuItem? item, bool isCursor) => _since = SetProperty(ref _binding, (item, isCursor)) ? Now : _since;

    protected override Size Measure(Size available) => available;

    protected override void Paint(Canvas canvas, Size size)
    {
        Font font = Theme.Font;
        bool filled = _row is { IsUsable: true, IsHeading: false, IsEditing: false };
        Ink ink = _binding.IsCursor && filled ? canvas.DrawHighlight(new Rectangle(Point.Empty, size), filled: true) : Ink.Set;
        int y = font.TopIn(Theme.RowHeight), left = Theme.Margin, right = size.Width - Theme.Margin;
        if (_binding.IsCursor && !filled && !_row.IsEditing)
        {
            // The cursor rests on such a row only to scroll past it. An outline would touch the letters.
            canvas.FillRectangle(new Rectangle(0, 1, 1, size.Height - 2));
        }

        if (_row.Icon is { } icon)
        {
            canvas.DrawBitmap(icon, left, Math.Max(1, font.TopBeside(y, icon.Height)), ink);
            left += icon.Width + Gap;
        }

        right = _row.IsEditing ? PaintEdit(canvas, size, left, y) : PaintValue(canvas, left, PaintMark(canvas, right, y, ink), y, ink);
        PaintText(canvas, _row.Label, new Rectangle(left, y, right - left, font.Height), ink);
        if (_row.IsHeading)
        {
            left += font.WidthUpTo(_row.Label, right - left) + (string.IsNullOrEmpty(_row.Label) ? 0 : Gap);
            canvas.FillRectangle(new Rectangle(left, font.TopBeside(y, 1), right - left, 1), pattern: Pattern.Checker);
        }
    }

    private protected override void Pull()
    {
        _row.Reset(null, null, isUsable: true, isEditing: false);
        _binding.Item?.Read(_row, Theme);
    }

    // Each of these paints leftwards from the right, and returns where the next must end.
    private int PaintMark(Canvas canvas, int right, int y, Ink ink)
    {
        Font font = Theme.Font;
        if (_row.IsBusy)
        {
            canvas.DrawSpinner(new Point(right - 4, font.TopBeside(y, 1)), 3, ink, this);
            return right - 7 - Gap;
        }

        if ((_row.IsUsable ? _row.Mark : Marks.Padlock) is not { } mark)
        {
            return right;
        }

        canvas.DrawBitmap(mark, right - mark.Width, font.TopBeside(y, mark.Height), ink);
        return right - mark.Width - Gap;
    }

    private int PaintValue(Canvas canvas, int left, int right, int y, Ink ink)
    {
        int width = ValueWidth(right - left);
        DrawValue(canvas, new Rectangle(right - width, y, width, Theme.Font.Height), ink);
        return width == 0 ? right : right - width - Gap;
    }

    /// <summary>While editing, the highlight shrinks to the value, and arrows say that it can be changed.</summary>
    private int PaintEdit(Canvas canvas, Size size, int left, int y)
    {
        Bitmap arrows = Marks.UpAndDown;
        int right = size.Width - 2 - arrows.Width - 2, width = ValueWidth(right - left - 2), start = right - width - 2;
        Ink ink = canvas.DrawHighlight(new Rectangle(start, 0, size.Width - start, size.Height), filled: true);
        canvas.DrawBitmap(arrows, right + 2, Theme.Font.TopBeside(y, arrows.Height), ink);
        DrawValue(canvas, new Rectangle(right - width, y, width, Theme.Font.Height), ink);
        return start - 2;
    }

    /// <summary>The value is what a person came to see, so a long label yields to it, down to a third of the row.</summary>
    private int ValueWidth(int room)
    {
        if (_row.Slider is not null)
        {
            return Math.Max(0, Math.Clamp(room - Gap - Theme.Font.WidthUpTo(_row.Label, room), Math.Min(room, 14), Math.Max(14, room * 2 / 5)));
        }

        return _row.Value.Span.IsEmpty ? 0 : Theme.Font.WidthUpTo(_row.Value.Span, room - (_row.IsEditing ? 0 : Theme.Font.WidthUpTo(_row.Label, room / 3) + Gap));
    }

    private void DrawValue(Canvas canvas, Rectangle area, Ink ink)
    {
        if (_row.Slider is { } fraction)
        {
            int height = Theme.Font.CapHeight | 1;
            canvas.DrawSlider(area with { Y = Theme.Font.TopBeside(area.Y, height), Height = height }, fraction, ink);
        }
        else
        {
            PaintText(canvas, _row.Value.Span, area, ink);
        }
    }

    private void PaintText(Canvas canvas, ReadOnlySpan<char> text, Rectangle area, Ink ink)
    {
        if (text.IsEmpty)
        {
            return;
        }

        if (_binding.IsCursor && area.Width > 0)
        {
            canvas.DrawScrolling(text, Theme.Font, area, ink, Now - _since, this);
        }
        else
        {
            canvas.DrawFitted(text, Theme.Font, area.X, area.Y, area.Width, ink: ink);
        }
    }
}
