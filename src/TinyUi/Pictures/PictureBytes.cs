using System.Text;

namespace TinyUi;

/// <summary>What all picture readers share: getting a file's bytes within a limit, and undoing an editor's encoding.</summary>
internal static class PictureBytes
{
    public const int MaxFileBytes = 256 << 20;

    public static ArraySegment<byte> Read(Stream stream, string name)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        long expected = stream.CanSeek ? Math.Max(stream.Length - stream.Position, 0) : 0;
        CheckLength(expected, name);
        using MemoryStream copy = new((int)expected);
        byte[] block = new byte[1 << 14];
        for (int count; (count = stream.Read(block)) > 0;)
        {
            CheckLength(copy.Length + count, name);
            copy.Write(block, 0, count);
        }

        return new ArraySegment<byte>(copy.GetBuffer(), 0, (int)copy.Length);
    }

    /// <summary>Plain PBM and XBM are text, so an editor or a PowerShell redirection may have marked or widened them.</summary>
    public static ReadOnlySpan<byte> AsNarrowText(ReadOnlySpan<byte> file) => file switch
    {
        [0xEF, 0xBB, 0xBF, ..] => file[3..],
        [0xFF, 0xFE, 0, 0, ..] => Narrow(Encoding.UTF32, file[4..]),
        [0xFF, 0xFE, ..] => Narrow(Encoding.Unicode, file[2..]),
        [0xFE, 0xFF, ..] => Narrow(Encoding.BigEndianUnicode, file[2..]),
        [not 0, 0, not 0, 0, ..] => Narrow(Encoding.Unicode, file),
        [0, not 0, 0, not 0, ..] => Narrow(Encoding.BigEndianUnicode, file),
        _ => file,
    };

    public static bool IsSpace(byte value) => value is (byte)' ' or (>= 9 and <= 13);

    private static byte[] Narrow(Encoding encoding, ReadOnlySpan<byte> text) => Encoding.UTF8.GetBytes(encoding.GetString(text));

    private static void CheckLength(long length, string name)
    {
        if (length > MaxFileBytes)
        {
            throw new InvalidDataException($"{name}, byte {MaxFileBytes}: the file is over the limit of {MaxFileBytes >> 20} MB.");
        }
    }
}
