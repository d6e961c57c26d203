using System.Drawing;
using static System.Buffers.Binary.BinaryPrimitives;

namespace TinyUi.Imaging;

/// <summary>
/// Reads the blocks of a GIF. ImageSharp 2.1 is not used for it: that holds every frame in colour at once,
/// and takes a cut file for a shorter animation.
/// </summary>
internal static class GifFile
{
    private const byte Extension = 0x21, Image = 0x2C, Trailer = 0x3B, GraphicControl = 0xF9, Application = 0xFF;

    public static Source Open(FileCursor file)
    {
        ReadOnlySpan<byte> header = file.Take(13, "the header");
        Size screen = new(ReadUInt16LittleEndian(header[6..]), ReadUInt16LittleEndian(header[8..]));
        ArraySegment<byte> palette = TakePalette(file, header[10]);
        List<GifFrame> frames = [];
        GifControl control = default;
        Size largest = screen;
        int? plays = 1;
        for (byte block; (block = file.TakeByte($"or before frame {frames.Count + 1}")) != Trailer;)
        {
            int start = file.At - 1;
            if (block == Image)
            {
                GifFrame frame = TakeFrame(file, $"frame {frames.Count + 1}", palette, control);

                // Browsers widen a screen that is too small for the first frame, and cut later frames to it.
                screen = frames.Count > 0 ? screen : file.CheckSize(6, Math.Max(screen.Width, frame.Area.Right), Math.Max(screen.Height, frame.Area.Bottom));
                frames.Add(frame);
                largest = new Size(Math.Max(largest.Width, frame.Area.Width), Math.Max(largest.Height, frame.Area.Height));
                Limits.CheckFrames(frames.Count, largest, file.Name, $"byte {start}");
                control = default;
            }
            else if (block == Extension)
            {
                string part = $"the extension at byte {start}";
                byte label = file.TakeByte(part);
                ReadOnlySpan<byte> data = TakeBlocks(file, part);
                if (label == GraphicControl && data.Length >= 4)
                {
                    control = new GifControl(ReadUInt16LittleEndian(data[1..]), (data[0] & 1) != 0 ? data[3] : null, (data[0] >> 2) & 7);
                }
                else if (label == Application && data.Length >= 14 && (data.StartsWith("NETSCAPE2.0\u0001"u8) || data.StartsWith("ANIMEXTS1.0\u0001"u8)))
                {
                    plays = ReadUInt16LittleEndian(data[12..]) is > 0 and ushort repeats ? repeats + 1 : null;
                }
            }
            else if (block != 0)
            {
                throw file.Error(start, $"no block of a GIF starts with {block:X2}");
            }
        }

        return frames.Count > 0
            ? new Source(screen, GifPlayer.Play(frames, screen, file)) { Durations = [.. frames.Select(frame => frame.Control.Duration)], Plays = plays }
            : throw file.Error(file.At - 1, "the GIF ends with no frame");
    }

    private static GifFrame TakeFrame(FileCursor file, string part, ArraySegment<byte> sharedPalette, GifControl control)
    {
        int start = file.At - 1;
        ReadOnlySpan<byte> header = file.Take(9, part);
        Size size = file.CheckSize(start, ReadUInt16LittleEndian(header[4..]), ReadUInt16LittleEndian(header[6..]));
        Rectangle area = new(new Point(ReadUInt16LittleEndian(header), ReadUInt16LittleEndian(header[2..])), size);
        ArraySegment<byte> palette = TakePalette(file, header[8]) is { Count: > 0 } own ? own : sharedPalette;
        int indexBits = file.TakeByte(part);
        return palette.Count == 0 ? throw file.Error(start, $"{part} has no palette")
            : indexBits is < 1 or > 8 ? throw file.Error(file.At - 1, $"{part} cannot have {indexBits} bits a pixel")
            : new GifFrame(start, area, (header[8] & 0x40) != 0, palette, indexBits, TakeBlocks(file, part), control);
    }

    private static ArraySegment<byte> TakePalette(FileCursor file, byte flags) => file.Take((flags & 0x80) == 0 ? 0 : 6 << (flags & 7), "a palette");

    private static byte[] TakeBlocks(FileCursor file, string part)
    {
        using MemoryStream joined = new();
        for (int length; (length = file.TakeByte(part)) > 0;)
        {
            joined.Write(file.Take(length, part));
        }

        return joined.ToArray();
    }
}
