namespace TinyUi;

/// <summary>Items that a function makes when their rows come into view.</summary>
internal abstract class GeneratedItems : MenuSource
{
    // More than any panel has rows, so an item lasts while it is in view.
    private readonly Made?[] _recent = new Made?[64];
    private int _count;

    public override int Count => _count;

    /// <summary>The count as it is now, not as it was at the last refresh.</summary>
    public abstract int Total { get; }

    public override MenuItem this[int index]
    {
        get
        {
            ref Made? slot = ref _recent[index % _recent.Length];
            if (slot?.Index != index)
            {
                slot = Make(index);
            }

            return slot.Value.Item;
        }
    }

    public override int Refresh(int cursor)
    {
        _count = Reload();
        using Watcher.ReaderScope untracked = Watcher.ReadAs(null);
        int? moved = _recent[cursor % _recent.Length] is { } selected && selected.Index == cursor ? Find(selected) : null;

        // An item that is busy or being edited is kept, as long as what it stands for is still there.
        List<Made>? kept = null;
        foreach (Made? slot in _recent)
        {
            if (slot is { Item.IsInUse: true } made && Find(made) is int index)
            {
                (kept ??= []).Add(made with { Index = index });
            }
        }

        Array.Clear(_recent);
        kept?.ForEach(made => _recent[made.Index % _recent.Length] = made);
        return moved ?? Clamp(cursor);
    }

    /// <summary>Reads what the items stand for again, and returns how many there are.</summary>
    protected abstract int Reload();

    protected abstract Made Create(int index);

    /// <summary>The index that an item made before the reload has now, or null if it is gone.</summary>
    protected abstract int? Find(Made made);

    protected Made Make(int index)
    {
        try
        {
            // Following every state that every item was made from would grow without end.
            using Watcher.ReaderScope untracked = Watcher.ReadAs(null);
            return Create(index) is { Item: not null } made ? made : throw new InvalidOperationException($"The menu's function returned null for item {index}.");
        }
        catch (Exception error) when (Guarded.Report(error))
        {
            return new Made(index, new HeadingItem(null));
        }
    }

    protected readonly record struct Made(int Index, MenuItem Item, object? Element = null);
}
