using System.Drawing;
using System.IO.Compression;
using SixLabors.ImageSharp.Formats.Png;
using static System.Buffers.Binary.BinaryPrimitives;

namespace TinyUi.Imaging;

/// <summary>Checks a PNG's chunks, and hands the decoder only those that hold pixels: the others can unpack to any size.</summary>
internal static class PngFile
{
    private const int HeaderAt = 8;

    public static Source Open(FileCursor file)
    {
        if (file.Take(HeaderAt, "the signature").AsSpan() is not [.., 0x0D, 0x0A, 0x1A, 0x0A])
        {
            throw file.Error(4, "the PNG signature is damaged, as happens when a file is copied as text");
        }

        ArraySegment<byte> header = TakeChunk(file, out ArraySegment<byte> chunk);
        if (!Is(chunk, "IHDR"u8) || header.Count != 13)
        {
            throw file.Error(HeaderAt, "a PNG must start with its IHDR chunk");
        }

        Size size = file.CheckSize(HeaderAt + 8, ReadUInt32BigEndian(header), ReadUInt32BigEndian(header[4..]));
        using MemoryStream kept = new(), packed = new();
        kept.Write(file.Bytes[..file.At]);
        int pixelsAt = 0, orientation = 1;
        while (!Is(chunk, "IEND"u8))
        {
            ArraySegment<byte> data = TakeChunk(file, out chunk);
            if (Is(chunk, "IDAT"u8))
            {
                pixelsAt = pixelsAt == 0 ? file.At - chunk.Count : pixelsAt;
                packed.Write(data);
            }

            if (Is(chunk, "IDAT"u8) || Is(chunk, "PLTE"u8) || Is(chunk, "tRNS"u8) || Is(chunk, "IEND"u8))
            {
                kept.Write(chunk);
            }

            orientation = Is(chunk, "eXIf"u8) ? Decoders.Orientation(data) : orientation;
        }

        if (pixelsAt == 0)
        {
            throw file.Error(file.At - chunk.Count, "the PNG ends with no pixels");
        }

        int bitsPerPixel = header[8] * header[9] switch { 2 => 3, 4 => 2, 6 => 4, _ => 1 };
        CheckAllRowsAreThere(packed, (((((long)size.Width * bitsPerPixel) + 7) / 8) + 1) * size.Height, file, pixelsAt);
        ArraySegment<byte> bytes = new(kept.GetBuffer(), 0, (int)kept.Length);
        return new Source(size, Decoders.Decode(new PngDecoder(), bytes, size, file, pixelsAt)) { Orientation = orientation };
    }

    private static bool Is(ReadOnlySpan<byte> chunk, ReadOnlySpan<byte> type) => chunk[4..].StartsWith(type);

    // A chunk is its length, its type, its data and a checksum.
    private static ArraySegment<byte> TakeChunk(FileCursor file, out ArraySegment<byte> chunk)
    {
        int start = file.At;
        string part = $"the chunk at byte {start}";
        ArraySegment<byte> data = file.Take(ReadUInt32BigEndian(file.Take(8, part)), part);
        file.Take(4, part);
        chunk = file.Bytes[start..file.At];
        return data;
    }

    // The decoder leaves missing rows black without a word. An interlaced picture needs a little more than is checked here.
    private static void CheckAllRowsAreThere(MemoryStream packed, long needed, FileCursor file, int pixelsAt)
    {
        packed.Position = 0;
        using ZLibStream rows = new(packed, CompressionMode.Decompress, leaveOpen: true);
        byte[] block = new byte[1 << 14];
        long found = 0;
        try
        {
            for (int count; found < needed && (count = rows.Read(block)) > 0;)
            {
                found += count;
            }
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            throw file.Error(pixelsAt, "the compressed pixels that start here are corrupt", error);
        }

        if (found < needed)
        {
            throw file.Error(pixelsAt, $"the pixels that start here unpack to {found} bytes, and the picture needs {needed}");
        }
    }
}
