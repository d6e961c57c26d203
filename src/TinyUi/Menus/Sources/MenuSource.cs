namespace TinyUi;

/// <summary>The items that have a row now.</summary>
internal abstract class MenuSource
{
    public abstract int Count { get; }

    public abstract MenuItem this[int index] { get; }

    /// <summary>Reads the items again, and returns the index to which the cursor goes.</summary>
    public abstract int Refresh(int cursor);

    protected int Clamp(int cursor) => Math.Min(cursor, Math.Max(0, Count - 1));
}
