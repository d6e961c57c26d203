namespace TinyUi;

/// <summary>Reads XBM files, the C source that X11, GIMP and Arduino sketches keep pictures in. A set bit is lit.</summary>
public static class Xbm
{
    /// <summary>Reads the first picture of a file, in the X11 form (bytes) or the X10 form (16-bit words).</summary>
    /// <exception cref="InvalidDataException">The file is no XBM, is cut short, is over 256 MB, or is over 16,384 pixels on a side.</exception>
    public static Bitmap Load(string path)
    {
        using FileStream file = File.OpenRead(path);
        return Load(file, path);
    }

    /// <summary>Reads the first picture of a stream.</summary>
    /// <param name="stream">The bytes of the file. It is left open.</param>
    /// <param name="name">What errors call the file.</param>
    /// <exception cref="InvalidDataException">As for a file.</exception>
    public static Bitmap Load(Stream stream, string name) => XbmReader.Read(PictureBytes.Read(stream, name), name);
}
