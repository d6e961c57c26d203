namespace TinyUi;

/// <summary>One of several widgets, over a row of dots. Left and Right turn the page, and so does moving on past a page's end.</summary>
public sealed class Pages : Widget
{
    private const int DotsHeight = 4;
    private const int DotPitch = 6;

    private int _index;

    /// <summary>Takes the pages.</summary>
    public Pages(params ReadOnlySpan<Widget> pages)
    {
        (Width, Height) = (Length.Fill, Length.Fill);
        foreach (Widget page in pages)
        {
            AddChild(new Holder(page) { IsVisible = Children.IsEmpty });
        }
    }

    /// <summary>Which page shows, counted from 0.</summary>
    public int SelectedIndex
    {
        get => _index;
        set
        {
            ArgumentOutOfRangeException.ThrowIfNegative(value);
            ArgumentOutOfRangeException.ThrowIfGreaterThan(value, Math.Max(0, Children.Length - 1));
            int old = _index;
            if (SetProperty(ref _index, value))
            {
                Children[old].IsVisible = false;
                Children[value].IsVisible = true;
            }
        }
    }

    /// <inheritdoc/>
    protected override bool CanFocus => Children.Length > 1;

    internal override Widget? Enter(int direction)
    {
        SelectedIndex = !IsShown || direction == 0 ? SelectedIndex : direction > 0 ? 0 : Math.Max(0, Children.Length - 1);
        return base.Enter(direction);
    }

    internal override Widget? Step(Widget? from, KeyPress key) => Turn(key.Move) ? base.Enter(key.Move) : null;

    /// <inheritdoc/>
    protected override bool HandleKey(KeyPress key) => key.Key is Key.Left or Key.Right && Turn(key.Change);

    /// <inheritdoc/>
    protected override Size Measure(Size available) => AllOf(available);

    /// <inheritdoc/>
    protected override void Paint(Canvas canvas, Size size)
    {
        int count = Children.Length, pitch = Math.Min(DotPitch, (size.Width - 3) / Math.Max(1, count - 1));
        int left = (size.Width - ((count - 1) * pitch)) / 2, y = size.Height - 2;
        for (int page = 0; page < count && count > 1; page++)
        {
            // With too many pages for a dot each, the large one alone marks the place.
            int x = pitch >= 3 ? left + (page * pitch) : 1 + ((size.Width - 3) * page / (count - 1));
            canvas.FillRectangle(page == _index ? new Rectangle(x - 1, y - 1, 3, 3) : new Rectangle(x, y, 1, 1));
        }
    }

    private protected override void Arrange(Size size)
    {
        if (!Children.IsEmpty)
        {
            Children[_index].Occupy(new Rectangle(0, 0, size.Width, size.Height - (Children.Length > 1 ? DotsHeight : 0)));
        }
    }

    private bool Turn(int direction)
    {
        bool exists = (uint)(_index + direction) < (uint)Children.Length;
        SelectedIndex += exists ? direction : 0;
        return exists;
    }
}
