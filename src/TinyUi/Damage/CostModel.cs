namespace TinyUi;

/// <summary>The price of bytes on one bus. A run is a stretch of commands, or of data, with none of the other between.</summary>
internal readonly record struct CostModel(Framing Framing, int PerByte, int PerWrite, int MaxWrite)
{
    /// <summary>Whether a run is no dearer with a control byte on each of its bytes, which keeps the I2C write open.</summary>
    public bool PrefersInline(int length) => (length - 1) * PerByte <= PerWrite;
}
