using System.Drawing;
using SixLabors.ImageSharp.Formats.Bmp;
using static System.Buffers.Binary.BinaryPrimitives;

namespace TinyUi.Imaging;

/// <summary>Checks that a BMP holds as many pixels as its header says.</summary>
internal static class BmpFile
{
    private const int InfoAt = 14, CompressionAt = 30, OldInfoLength = 12;

    public static Source Open(FileCursor file)
    {
        uint pixelsAt = ReadUInt32LittleEndian(file.Take(InfoAt, "the header")[10..]), infoLength = ReadUInt32LittleEndian(file.Take(4, "the header"));
        if (infoLength is not (OldInfoLength or (>= 16 and <= 124)))
        {
            throw file.Error(InfoAt, $"no kind of BMP has a header of {infoLength} bytes");
        }

        ReadOnlySpan<byte> info = file.Take(infoLength - 4, "the header");
        bool old = infoLength == OldInfoLength;

        // A negative height means that the top row comes first.
        Size size = old
            ? file.CheckSize(InfoAt + 4, ReadUInt16LittleEndian(info), ReadUInt16LittleEndian(info[2..]))
            : file.CheckSize(InfoAt + 4, ReadInt32LittleEndian(info), Math.Abs((long)ReadInt32LittleEndian(info[4..])));
        int depth = ReadUInt16LittleEndian(info[(old ? 6 : 10)..]);
        if (depth is not (1 or 4 or 8 or 16 or 24 or 32))
        {
            throw file.Error(InfoAt, $"a BMP of {depth} bits a pixel cannot be read; save it with 1, 4, 8, 16, 24 or 32");
        }

        if (pixelsAt < file.At)
        {
            throw file.Error(10, $"the pixels cannot start at byte {pixelsAt}, inside the header");
        }

        file.Take(pixelsAt - file.At, "the palette");
        uint compression = infoLength >= 20 ? ReadUInt32LittleEndian(info[12..]) : 0;
        int stride = ((size.Width * depth) + 31) / 32 * 4;
        ArraySegment<byte> bytes = file.Bytes;
        if ((compression, depth) is (1, 8) or (2, 4))
        {
            bytes = WithoutRuns(file, size, depth, stride);
        }
        else
        {
            file.Take(compression is 0 or 3 or 6 ? stride * size.Height : throw file.Error(CompressionAt, $"compression {compression} cannot be read at {depth} bits a pixel"), "the pixels");
        }

        return new Source(size, Decoders.Decode(new BmpDecoder(), bytes, size, file, (int)pixelsAt));
    }

    // The same file uncompressed. The decoder fails on runs that reach into a row's padding, which ImageMagick writes.
    private static byte[] WithoutRuns(FileCursor file, Size size, int depth, int stride)
    {
        const byte EndOfRow = 0, EndOfPicture = 1, Jump = 2;
        int pixelsAt = file.At, perByte = 8 / depth;
        byte[] plain = new byte[pixelsAt + (stride * size.Height)];
        file.Bytes[..pixelsAt].CopyTo(plain);
        plain[CompressionAt] = 0;
        for (int x = 0, y = 0; y < size.Height;)
        {
            ArraySegment<byte> code = file.Take(2, "the pixels");
            bool isRun = code[0] > 0;
            if (!isRun && code[1] <= Jump)
            {
                ArraySegment<byte> step = file.Take(code[1] == Jump ? 2 : 0, "the pixels");
                (x, y) = code[1] switch { EndOfRow => (0, y + 1), EndOfPicture => (0, size.Height), _ => (Math.Min(x + step[0], size.Width), y + step[1]) };
                continue;
            }

            int count = isRun ? code[0] : code[1];
            ArraySegment<byte> values = isRun ? code[1..] : file.Take(((count * depth) + 15) / 16 * 2, "the pixels");
            for (int i = 0; i < count && x < size.Width; i++, x++)
            {
                int index = (values[isRun ? 0 : i / perByte] >> Shift(i)) & ((1 << depth) - 1);
                plain[pixelsAt + (y * stride) + (x / perByte)] |= (byte)(index << Shift(x));
            }
        }

        return plain;

        int Shift(int pixel) => depth == 4 && pixel % 2 == 0 ? 4 : 0;
    }
}
