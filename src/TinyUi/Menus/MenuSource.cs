namespace TinyUi;

/// <summary>The items that have a row now.</summary>
internal abstract class MenuSource
{
    public abstract int Count { get; }

    public abstract MenuItem this[int index] { get; }

    /// <summary>Reads the items again, and returns the index to which the cursor goes.</summary>
    public abstract int Refresh(int cursor);
}

/// <summary>Items that were added one by one.</summary>
internal sealed class ListedItems : MenuSource
{
    private List<MenuItem> _shown = [];
    private List<MenuItem> _before = [];

    public List<MenuItem> All { get; } = [];

    public override int Count => _shown.Count;

    public override MenuItem this[int index] => _shown[index];

    public int IndexOf(MenuItem item) => _shown.IndexOf(item);

    public override int Refresh(int cursor)
    {
        (_before, _shown) = (_shown, _before);
        foreach (MenuItem item in All)
        {
            if (item.IsShown)
            {
                _shown.Add(item);
            }
        }

        // The cursor stays with its item. If that is gone, it goes to the next that is left.
        int found = -1;
        for (int next = cursor; found < 0 && next < Math.Min(_before.Count, cursor + 64); next++)
        {
            found = _shown.IndexOf(_before[next]);
        }

        _before.Clear();
        return found >= 0 ? found : Math.Min(cursor, Math.Max(0, _shown.Count - 1));
    }
}

/// <summary>Items that a function makes when their rows come into view.</summary>
internal sealed class GeneratedItems(Func<int> count, Func<int, MenuItem> itemAt) : MenuSource
{
    // More than any panel has rows, so an item lasts while it is in view.
    private readonly (int Index, MenuItem? Item)[] _recent = new (int, MenuItem?)[64];
    private int _count;

    public override int Count => _count;

    /// <summary>The count as it is now, not as it was at the last refresh.</summary>
    public int Total => Math.Clamp(count(), 0, int.MaxValue - 1);

    public override MenuItem this[int index]
    {
        get
        {
            ref (int Index, MenuItem? Item) slot = ref _recent[index % _recent.Length];
            if (slot.Item is null || slot.Index != index)
            {
                slot = (index, Make(index));
            }

            return slot.Item!;
        }
    }

    public override int Refresh(int cursor)
    {
        _count = Total;
        using Watcher.ReaderScope untracked = Watcher.ReadAs(null);
        foreach (ref (int Index, MenuItem? Item) slot in _recent.AsSpan())
        {
            slot = slot.Item is { IsInUse: true } ? slot : default;
        }

        return Math.Min(cursor, Math.Max(0, _count - 1));
    }

    private MenuItem Make(int index)
    {
        try
        {
            // Following every state that every item was made from would grow without end.
            using Watcher.ReaderScope untracked = Watcher.ReadAs(null);
            return itemAt(index) ?? throw new InvalidOperationException($"The menu's function returned null for item {index}.");
        }
        catch (Exception error) when (Guarded.Report(error))
        {
            return new HeadingItem(null);
        }
    }
}
