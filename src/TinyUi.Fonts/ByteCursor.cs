using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace TinyUi.Fonts;

/// <summary>Reads numbers from one part of a binary font. Reading past the part's end is an error that names it.</summary>
internal struct ByteCursor(FontSource source, string part, ArraySegment<byte> bytes, bool bigEndian = true)
{
    public int Position { get; private set; }

    public bool BigEndian { get; set; } = bigEndian;

    public readonly int Remaining => bytes.Count - Position;

    /// <summary>The position in the array that holds the part.</summary>
    public readonly int Offset => bytes.Offset + Position;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte Byte() => Take(1)[0];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ushort UInt16() => BigEndian ? BinaryPrimitives.ReadUInt16BigEndian(Take(2)) : BinaryPrimitives.ReadUInt16LittleEndian(Take(2));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public short Int16() => (short)UInt16();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Int32() => BigEndian ? BinaryPrimitives.ReadInt32BigEndian(Take(4)) : BinaryPrimitives.ReadInt32LittleEndian(Take(4));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Take(long count)
    {
        if ((ulong)count > (ulong)Remaining)
        {
            throw Cut();
        }

        Position += (int)count;
        return new ReadOnlySpan<byte>(bytes.Array, Offset - (int)count, (int)count);
    }

    /// <summary>A cursor at another position of the same part.</summary>
    public readonly ByteCursor At(long position) => (ulong)position <= (ulong)bytes.Count ? this with { Position = (int)position } : throw Cut();

    public readonly InvalidDataException Error(string cause) => source.Error($"{part}, byte {Offset}", cause);

    private readonly InvalidDataException Cut() => Error("the data runs past its end, so the file is cut short or corrupt");
}
