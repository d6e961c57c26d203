using System.Buffers.Binary;

namespace TinyUi.Drivers;

/// <summary>A rotation as the controller's two flips, and a transposition that it cannot do itself.</summary>
internal readonly record struct Orientation(bool ColumnsReversed, bool RowsReversed, bool Transposed)
{
    public static Orientation Of(Panel panel, Rotation rotation) => new(
        ColumnsReversed: panel.MirrorX == (rotation is Rotation.Clockwise90 or Rotation.Clockwise180),
        RowsReversed: panel.MirrorY == (rotation is Rotation.Clockwise180 or Rotation.Clockwise270),
        Transposed: rotation is Rotation.Clockwise90 or Rotation.Clockwise270);

    public Size FrameSize(Panel panel) => Transposed ? new Size(panel.Height, panel.Width) : panel.Size;

    /// <summary>Swaps the rows and columns of a picture, 8 by 8 pixels at a time.</summary>
    public static void Transpose(ReadOnlySpan<byte> source, Size size, Span<byte> target)
    {
        for (int y = 0; y < size.Height; y += 8)
        {
            for (int x = 0; x < size.Width; x += 8)
            {
                ulong block = Read(source.Slice(((y >> 3) * size.Width) + x, Math.Min(8, size.Width - x)));
                block = SwapBits(block, 0x00AA00AA00AA00AA, 7);
                block = SwapBits(block, 0x0000CCCC0000CCCC, 14);
                block = SwapBits(block, 0x00000000F0F0F0F0, 28);
                Write(target.Slice(((x >> 3) * size.Height) + y, Math.Min(8, size.Height - y)), block);
            }
        }
    }

    private static ulong SwapBits(ulong word, ulong mask, int distance)
    {
        ulong differing = (word ^ (word >> distance)) & mask;
        return word ^ differing ^ (differing << distance);
    }

    private static ulong Read(ReadOnlySpan<byte> bytes)
    {
        if (!BinaryPrimitives.TryReadUInt64LittleEndian(bytes, out ulong word))
        {
            for (int i = 0; i < bytes.Length; i++)
            {
                word |= (ulong)bytes[i] << (i * 8);
            }
        }

        return word;
    }

    private static void Write(Span<byte> bytes, ulong word)
    {
        if (!BinaryPrimitives.TryWriteUInt64LittleEndian(bytes, word))
        {
            for (int i = 0; i < bytes.Length; i++)
            {
                bytes[i] = (byte)(word >> (i * 8));
            }
        }
    }
}
