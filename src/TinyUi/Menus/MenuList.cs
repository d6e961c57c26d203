namespace TinyUi;

/// <summary>The rows and scrollbar of a menu, and its keys.</summary>
internal sealed class MenuList : Widget
{
    private readonly Scrollbar _scrollbar;
    private readonly List<MenuRow> _rows = [];
    private readonly Glide _glide = new();
    private MenuItem? _active;
    private int _shownTop;
    private bool _isEmpty;

    public MenuList(MenuCursor cursor) => (Cursor, _scrollbar) = (cursor, AddChild(new Scrollbar()));

    internal override string FocusText => Cursor.Current?.Label ?? "";

    internal override object? FocusPart => Cursor.Identity;

    protected override bool CanFocus => Cursor.Count > 0;

    private MenuCursor Cursor { get; }

    internal override Widget? Enter(int direction)
    {
        if (direction != 0)
        {
            Cursor.JumpTo(direction > 0 ? 0 : int.MaxValue, direction);
            InvalidateLayout();
        }

        return CanFocus ? this : null;
    }

    internal override Widget? Step(Widget? from, KeyPress key)
    {
        InvalidateLayout();
        return Cursor.Step(key) ? this : null;
    }

    protected override bool HandleKey(KeyPress key)
    {
        if (Cursor.Current is not { } item)
        {
            return false;
        }

        if (item.IsEditing && item.IsUsable)
        {
            item.HandleEditKey(key, Tree!.App);
            return true;
        }

        item.CancelEdit();
        bool activates = item.IsSelectable && (key.Key == Key.Select || (key is { Key: Key.Right, IsRepeat: false } && item is SubmenuItem));
        if (activates)
        {
            _active = item;
            item.Activate(Tree!.App);
        }

        return activates;
    }

    protected override Size Measure(Size available) => available;

    protected override void Paint(Canvas canvas, Size size)
    {
        if (_isEmpty)
        {
            canvas.DrawFitted(Theme.Captions.Empty, Theme.Font, 0, Theme.Font.TopIn(size.Height), size.Width, Alignment.Center);
        }
    }

    private protected override void OnFocusLost()
    {
        // An item that opened an editor of its own is not editing in its row, so this leaves that alone.
        _active?.CancelEdit();
        _active = null;
    }

    private protected override void Arrange(Size size)
    {
        // The pixel that burn-in care takes off the screen must not cost a whole row.
        int pitch = Theme.RowHeight, rows = Math.Max(1, (size.Height + 1) / pitch);
        Cursor.Settle(rows);
        SetProperty(ref _isEmpty, Cursor.Count == 0);
        if (_active is not null && _active != Cursor.Current)
        {
            OnFocusLost();
        }

        if (Math.Abs(Cursor.Top - _shownTop) > rows)
        {
            _glide.Skip();
        }

        _shownTop = Cursor.Top;
        PlaceRows(size, rows, (long)Math.Round(_glide.Follow((double)Cursor.Top * pitch, Theme.TransitionTime, this)));
        _scrollbar.Show(size with { Height = Math.Min(size.Height, rows * pitch) }, Cursor.Top, rows, Cursor.Count);
    }

    private void PlaceRows(Size size, int rows, long scrolled)
    {
        while (_rows.Count <= rows)
        {
            _rows.Add(AddChild(new MenuRow()));
        }

        int pitch = Theme.RowHeight, width = size.Width - (Cursor.Count > rows ? Scrollbar.Room : 0);
        (long first, long overhang) = Math.DivRem(scrolled, pitch);
        for (int slot = 0; slot < _rows.Count; slot++)
        {
            // An item keeps its row while it is in view, so scrolling by one reads only one item.
            long index = first + slot;
            int y = (slot * pitch) - (int)overhang;
            bool shows = index < Cursor.Count && y < rows * pitch;
            MenuRow row = _rows[(int)(index % _rows.Count)];
            row.Bind(shows ? Cursor[(int)index] : null, shows && index == Cursor.Index && IsFocused);
            row.Occupy(shows ? new Rectangle(0, y, width, overhang == 0 ? Math.Min(pitch, size.Height - y) : pitch) : Rectangle.Empty);
        }
    }
}
