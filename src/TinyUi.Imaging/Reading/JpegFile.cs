using System.Drawing;
using SixLabors.ImageSharp.Formats.Jpeg;
using static System.Buffers.Binary.BinaryPrimitives;

namespace TinyUi.Imaging;

/// <summary>Checks a JPEG's segments. The decoder alone would fill the rest of a cut file with grey.</summary>
internal static class JpegFile
{
    // Each scan is a pass over the whole picture. Encoders write about ten.
    private const int MaxScans = 100;

    private const byte EndOfImage = 0xD9, StartOfScan = 0xDA, Exif = 0xE1, Adobe = 0xEE, Comment = 0xFE;

    public static Source Open(FileCursor file)
    {
        using MemoryStream kept = new();
        kept.Write(file.Take(2, "the signature"));
        Size? size = null;
        int? orientation = null;
        int scans = 0, pixelsAt = 0;
        for (byte marker = NextMarker(file, "the header"); marker != EndOfImage;)
        {
            int start = file.At - 2;
            string part = $"the segment at byte {start}";
            int length = ReadUInt16BigEndian(file.Take(2, part));
            ReadOnlySpan<byte> data = length >= 2 ? file.Take(length - 2, part) : throw file.Error(start, $"a segment cannot be {length} bytes long");
            if (marker is >= 0xC0 and <= 0xCF and not (0xC4 or 0xC8 or 0xCC))
            {
                size = size is null ? ReadFrameHeader(file, start, marker, data) : throw file.Error(start, "the JPEG has a second frame header");
            }
            else if (marker == Exif && data.StartsWith("Exif\0\0"u8))
            {
                orientation ??= Decoders.Orientation(data[6..]);
            }
            else if (marker == StartOfScan)
            {
                pixelsAt = ++scans == 1 ? start : scans <= MaxScans ? pixelsAt : throw file.Error(start, $"the JPEG is over the limit of {MaxScans} scans");
            }

            // Of the notes that programs add, only Adobe's bears on the pixels: it names the colour space.
            bool isNote = marker is Comment or (> 0xE0 and <= 0xEF and not Adobe), isScan = marker == StartOfScan;
            int end = file.At;
            marker = NextMarker(file, scans > 0 ? "the pixels" : "the header");
            kept.Write(isNote ? default : file.Bytes.AsSpan(start..(isScan ? file.At - 2 : end)));
        }

        kept.Write([0xFF, EndOfImage]);
        ArraySegment<byte> bytes = new(kept.GetBuffer(), 0, (int)kept.Length);
        return size is { } known && scans > 0
            ? new Source(known, Decoders.Decode(new JpegDecoder(), bytes, known, file, pixelsAt)) { Orientation = orientation ?? 1 }
            : throw file.Error(file.At - 2, "the JPEG ends with no pixels");
    }

    private static Size ReadFrameHeader(FileCursor file, int at, byte marker, ReadOnlySpan<byte> data) =>
        data.Length < 6 ? throw file.Error(at, "the frame header is too short")
        : marker > 0xC2 || data[0] != 8 ? throw file.Error(at, "this JPEG is lossless, arithmetic-coded or not 8-bit; save it as an ordinary JPEG or as PNG")
        : file.CheckSize(at, ReadUInt16BigEndian(data[3..]), ReadUInt16BigEndian(data[1..]));

    // Passes over packed pixels, in which FF is followed by 00 or a restart marker, and over padding.
    private static byte NextMarker(FileCursor file, string part)
    {
        while (true)
        {
            file.Take(file.Rest.IndexOf((byte)0xFF) is >= 0 and int gap ? gap + 1 : file.Rest.Length + 1, part);
            if (file.Rest is not [0x00 or 0xFF or (>= 0xD0 and <= 0xD7), ..])
            {
                return file.TakeByte(part);
            }
        }
    }
}
