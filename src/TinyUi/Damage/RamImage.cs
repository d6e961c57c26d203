namespace TinyUi;

/// <summary>The state of a controller between frames: the RAM behind the glass's columns, hidden rows too.</summary>
internal sealed class RamImage(RamLayout layout)
{
    public byte[] Bytes { get; } = new byte[layout.Width * layout.RamPages];

    /// <summary>The RAM row that the top of the glass shows.</summary>
    public int TopRow { get; set; }

    public AddressMode Mode { get; set; } = layout.PageModeOnly ? AddressMode.Page : AddressMode.Horizontal;

    public void CopyFrom(RamImage other)
    {
        other.Bytes.CopyTo(Bytes.AsSpan());
        (TopRow, Mode) = (other.TopRow, other.Mode);
    }
}
