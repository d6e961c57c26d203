using System.Collections;
using System.Runtime.CompilerServices;

namespace TinyUi;

/// <summary>A titled, scrolling list of items. Add a menu to another to make a submenu. It keeps its position while it is away.</summary>
public sealed class Menu : Widget, IReadOnlyList<MenuItem>
{
    private readonly MenuSource _source;
    private readonly MenuCursor _cursor;
    private readonly MenuList _list;
    private readonly Screen _screen;
    private SubmenuItem? _asItem;
    private ActionItem? _backItem;
    private MenuItem? _toSelect;
    private int? _indexToSelect;

    /// <summary>Makes an empty menu. Its title is also the label of its row in another menu.</summary>
    [OverloadResolutionPriority(1)]
    public Menu(string? title)
        : this(title, icon: null)
    {
    }

    /// <summary>Makes an empty menu with a picture, for its title and for its row in another menu.</summary>
    [OverloadResolutionPriority(1)]
    public Menu(string? title, Symbol? icon)
        : this(new TitleBar(title), new ListedItems()) => TitleBar.Icon = icon;

    /// <summary>Makes an empty menu whose title, and so its row in another menu, follows the states that it reads.</summary>
    public Menu(Func<string?> title)
        : this(new TitleBar(title), new ListedItems())
    {
    }

    /// <summary>Makes a menu of any length, whose items are made only as they come into view. They cannot be hidden. For a list that changes, use <see cref="From"/>.</summary>
    /// <param name="title">The title.</param>
    /// <param name="count">The number of items. The menu follows the states that this reads.</param>
    /// <param name="itemAt">Makes the item at an index. The states that this reads are not followed: call <see cref="Refresh"/>.</param>
    public Menu(string? title, Func<int> count, Func<int, MenuItem> itemAt)
        : this(new TitleBar(title), new IndexedItems(Guard.NotNull(count), Guard.NotNull(itemAt)))
    {
    }

    private Menu(TitleBar bar, MenuSource source)
    {
        _source = source;
        _cursor = new MenuCursor(source);
        _list = new MenuList(_cursor);
        _screen = AddChild(new Screen(bar, _list) { IsFullWidth = true });
        (Width, Height, TitleBar.Changed) = (Length.Fill, Length.Fill, UpdateItem);
    }

    /// <summary>The bar, for its title, icon, battery, signal and clock.</summary>
    public TitleBar TitleBar => _screen.TitleBar;

    /// <summary>The number of items, hidden ones included.</summary>
    public int Count => _source is ListedItems listed ? listed.All.Count : ((GeneratedItems)_source).Total;

    /// <summary>The index of the selected item, or -1 if there is none. Setting it to a hidden item does nothing.</summary>
    public int SelectedIndex
    {
        get => _source is not ListedItems listed ? (_indexToSelect ?? (_cursor.Index < Count ? _cursor.Index : -1))
            : (_toSelect ?? _cursor.Current) is { } item ? listed.All.IndexOf(item) : -1;
        set
        {
            VerifyAccess();
            ArgumentOutOfRangeException.ThrowIfNegative(value);
            (_toSelect, _indexToSelect) = _source is ListedItems ? (this[value], null) : ((MenuItem?)null, (int?)value);
            Invalidate();
        }
    }

    internal SubmenuItem AsItem => _asItem ??= new SubmenuItem(() => TitleBar.Title, this) { Icon = TitleBar.Icon, IsVisible = IsVisible, VisibleWhen = VisibleWhen };

    private List<MenuItem> Items => (_source as ListedItems)?.All
        ?? throw new InvalidOperationException("This menu's items come from a function. Change what that returns, and call Refresh.");

    /// <summary>The item at an index.</summary>
    public MenuItem this[int index] => (uint)index >= (uint)Count ? throw new ArgumentOutOfRangeException(nameof(index))
        : _source is ListedItems listed ? listed.All[index] : _source[index];

    /// <summary>Makes a menu with an item for each element of a list, made only as it comes into view. The selection stays with its element when the list changes.</summary>
    /// <param name="title">The title.</param>
    /// <param name="list">Gives the list. The menu follows the states that this reads. From another thread, replace the list rather than change it.</param>
    /// <param name="itemFor">Makes the item of an element. The states that this reads are not followed: call <see cref="Refresh"/>.</param>
    public static Menu From<T>(string? title, Func<IReadOnlyList<T>> list, Func<T, MenuItem> itemFor) =>
        new(new TitleBar(title), new MappedItems<T>(Guard.NotNull(list), Guard.NotNull(itemFor)));

    /// <summary>Adds an item, or a submenu, at the end.</summary>
    /// <exception cref="InvalidOperationException">The item is in a menu already, or leads back to this one.</exception>
    public void Add(MenuItem item) => Insert(Items.Count, item);

    /// <summary>Adds an item, or a submenu, at an index. The selection stays on the item that has it.</summary>
    /// <exception cref="InvalidOperationException">The item is in a menu already, or leads back to this one.</exception>
    public void Insert(int index, MenuItem item)
    {
        ArgumentNullException.ThrowIfNull(item);
        VerifyAccess();
        if (item.Owner is not null)
        {
            throw new InvalidOperationException($"The item '{item.Label}' is already in a menu. An item has one place: remove it from there first, or make a second one.");
        }

        for (Menu? outer = this; outer is not null; outer = outer._asItem?.Owner)
        {
            if ((item as SubmenuItem)?.Screen == outer)
            {
                throw new InvalidOperationException($"The menu '{outer.TitleBar.Title}' cannot go inside itself or one of its own submenus. Back already leads there.");
            }
        }

        Items.Insert(index, item);
        item.Owner = this;
        Invalidate();
    }

    /// <summary>Removes an item. If it was selected, the next one is.</summary>
    /// <returns>Whether it was in this menu.</returns>
    public bool Remove(MenuItem item)
    {
        Invalidate();
        bool removed = Items.Remove(item);
        if (removed)
        {
            item.Owner = null;
        }

        return removed;
    }

    /// <summary>Removes every item.</summary>
    public void Clear()
    {
        Invalidate();
        Items.ForEach(item => item.Owner = null);
        Items.Clear();
    }

    /// <summary>Reads the items again. Call it when what a menu's functions return has changed other than through a state.</summary>
    public void Refresh() => Invalidate();

    /// <inheritdoc/>
    public IEnumerator<MenuItem> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    protected override Size Measure(Size available) => MeasureChildren(available);

    /// <inheritdoc/>
    protected override void Paint(Canvas canvas, Size size)
    {
    }

    private protected override void Pull()
    {
        // Holding Select goes back too, but nothing on the screen would say so.
        if (Tree?.App is { IsOverAnother: true, Keys.HasWayBack: false })
        {
            _backItem ??= new ActionItem(null, Leave) { Icon = Icons.Back };
            _backItem.Label = Theme.Captions.Back;
        }
        else
        {
            _backItem = null;
        }

        _cursor.Refresh(_backItem);
        if ((_toSelect is null ? _indexToSelect : ((ListedItems)_source).IndexOf(_toSelect)) is >= 0 and int index)
        {
            _cursor.JumpTo(index, 1);
        }

        (_toSelect, _indexToSelect) = (null, null);
        _list.InvalidateLayout();
    }

    private protected override void OnVisibilityChanged()
    {
        _asItem?.IsVisible = IsVisible;
        _asItem?.VisibleWhen = VisibleWhen;
    }

    // Setting any property has the row read again, and with it the title.
    private void UpdateItem() => _asItem?.Icon = TitleBar.Icon;

    // Nobody comes back to a menu in order to leave it, so the back row is not remembered.
    private void Leave()
    {
        _cursor.JumpTo(0, 1);
        Tree?.App.Pop();
    }
}
