namespace TinyUi.Drivers;

/// <summary>Packs commands and data into the writes of one bus, within its limit.</summary>
internal abstract class Framer(CostModel model)
{
    public CostModel Model { get; } = model;

    /// <summary>Whether any write has ever succeeded.</summary>
    public bool HasWritten { get; private set; }

    /// <summary>Told the length of each write that succeeded.</summary>
    public Action<int>? Wrote { get; set; }

    /// <summary>Sends whole commands and then data, or holds them until <see cref="Flush"/>. Either may be empty.</summary>
    public abstract void Write(ReadOnlySpan<byte> commands, ReadOnlySpan<byte> data);

    public virtual void Flush()
    {
    }

    /// <summary>Drops what is held.</summary>
    public virtual void Discard()
    {
    }

    protected void Count(int length)
    {
        HasWritten = true;
        Wrote?.Invoke(length);
    }
}
