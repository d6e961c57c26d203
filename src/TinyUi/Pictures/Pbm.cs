using System.Globalization;
using System.Text;

namespace TinyUi;

/// <summary>Reads and writes PBM files, which may hold many images one after another. White is lit.</summary>
public static class Pbm
{
    /// <summary>Reads every image of a binary (P4) or plain (P1) PBM file.</summary>
    /// <exception cref="InvalidDataException">The file is no PBM, is cut short, is over 256 MB, or has an image over 16,384 pixels on a side.</exception>
    public static IReadOnlyList<Bitmap> Read(string path)
    {
        using FileStream file = File.OpenRead(path);
        return Read(file, path);
    }

    /// <summary>Reads every image up to the end of a stream.</summary>
    /// <param name="stream">The bytes of the file. It is left open.</param>
    /// <param name="name">What errors call the file.</param>
    /// <exception cref="InvalidDataException">As for a file.</exception>
    public static IReadOnlyList<Bitmap> Read(Stream stream, string name) => PbmReader.ReadAll(PictureBytes.Read(stream, name), name);

    /// <summary>Writes one image as binary PBM. Call it again to add the next frame.</summary>
    /// <exception cref="ArgumentException">The image has no pixels, which PBM cannot express.</exception>
    public static void Write(Stream stream, Bitmap image)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(image);
        if (image.Width == 0 || image.Height == 0)
        {
            throw new ArgumentException($"PBM cannot hold an image of {image.Width}x{image.Height} pixels.", nameof(image));
        }

        int stride = (image.Width + 7) / 8;
        byte[] rows = new byte[stride * image.Height];
        for (int y = 0; y < image.Height; y++)
        {
            for (int x = 0; x < image.Width; x++)
            {
                rows[(y * stride) + (x >> 3)] |= (byte)(image[x, y] ? 0 : 0x80 >> (x & 7));
            }
        }

        stream.Write(Encoding.ASCII.GetBytes(string.Create(CultureInfo.InvariantCulture, $"P4\n{image.Width} {image.Height}\n")));
        stream.Write(rows);
    }
}
