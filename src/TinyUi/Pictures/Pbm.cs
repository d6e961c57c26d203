using System.Globalization;
using System.Text;

namespace TinyUi;

/// <summary>Reads and writes PBM files, which may hold many images one after another. White is lit.</summary>
public static class Pbm
{
    /// <summary>Reads every image of a binary (P4) or plain (P1) PBM file.</summary>
    /// <exception cref="InvalidDataException">The file is no PBM, is cut short, is over 256 MB, or has an image over 16,384 pixels on a side.</exception>
    public static IReadOnlyList<Bitmap> Load(string path)
    {
        using FileStream file = File.OpenRead(path);
        return Load(file, path);
    }

    /// <summary>Reads every image up to the end of a stream.</summary>
    /// <param name="stream">The bytes of the file. It is left open.</param>
    /// <param name="name">What errors call the file.</param>
    /// <exception cref="InvalidDataException">As for a file.</exception>
    public static IReadOnlyList<Bitmap> Load(Stream stream, string name) => PbmReader.ReadAll(PictureBytes.Read(stream, name), name);

    /// <summary>Writes one image as binary PBM. Call it again to add the next frame.</summary>
    /// <exception cref="ArgumentException">The image has no pixels, which PBM cannot express.</exception>
    public static void Write(Stream stream, Bitmap bitmap)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(bitmap);
        if (bitmap.Width == 0 || bitmap.Height == 0)
        {
            throw new ArgumentException($"PBM cannot hold an image of {bitmap.Width}x{bitmap.Height} pixels.", nameof(bitmap));
        }

        int stride = (bitmap.Width + 7) / 8;
        byte[] rows = new byte[stride * bitmap.Height];
        for (int y = 0; y < bitmap.Height; y++)
        {
            for (int x = 0; x < bitmap.Width; x++)
            {
                rows[(y * stride) + (x >> 3)] |= (byte)(bitmap[x, y] ? 0 : 0x80 >> (x & 7));
            }
        }

        stream.Write(Encoding.ASCII.GetBytes(string.Create(CultureInfo.InvariantCulture, $"P4\n{bitmap.Width} {bitmap.Height}\n")));
        stream.Write(rows);
    }
}
