using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.Metadata.Profiles.Exif;
using SixLabors.ImageSharp.PixelFormats;

namespace TinyUi.Imaging;

/// <summary>The one place where a file's bytes reach ImageSharp.</summary>
internal static class Decoders
{
    /// <summary>It has no formats, so that only the decoder that a caller names can run.</summary>
    public static Configuration Configuration { get; } = new();

    /// <summary>Decodes a still picture when it is asked for.</summary>
    /// <param name="decoder">The decoder for the format.</param>
    /// <param name="bytes">What to decode.</param>
    /// <param name="size">The size that was checked.</param>
    /// <param name="file">The file, for errors.</param>
    /// <param name="pixelsAt">Where its pixels start. ImageSharp does not say how far it got.</param>
    public static IEnumerable<La16[]> Decode(IImageDecoder decoder, ArraySegment<byte> bytes, System.Drawing.Size size, FileCursor file, int pixelsAt)
    {
        La16[] pixels = new La16[size.Width * size.Height];
        try
        {
            using MemoryStream stream = new(bytes.Array!, bytes.Offset, bytes.Count, writable: false);
            using Image<La16> image = decoder.Decode<La16>(Configuration, stream, CancellationToken.None);
            if (image.Width != size.Width || image.Height != size.Height)
            {
                throw new InvalidDataException("The headers disagree about the size");
            }

            image.CopyPixelDataTo(pixels);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // On a corrupt file it throws all kinds, from IndexOutOfRangeException to NullReferenceException.
            string detail = error is ImageFormatException or NotSupportedException or InvalidDataException ? error.Message.ReplaceLineEndings(" ").TrimEnd('.', '!', ' ') : "they are corrupt";
            throw file.Error(pixelsAt, $"the pixels that start here cannot be decoded: {detail}", error);
        }

        yield return pixels;
    }

    /// <summary>The orientation in an EXIF block. A damaged block does not spoil a good picture: it counts as upright.</summary>
    public static int Orientation(ReadOnlySpan<byte> exif)
    {
        try
        {
            object? value = new ExifProfile(exif.ToArray()).Values.FirstOrDefault(entry => entry.Tag == ExifTag.Orientation)?.GetValue();
            return value is ushort number and >= 1 and <= 8 ? number : 1;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return 1;
        }
    }
}
