using System.Buffers.Binary;
using System.Collections.Concurrent;
using System.IO.Compression;
using System.Text;

namespace TinyUi.Fonts.Tests;

internal static class TestFonts
{
    private static readonly byte[] InterFile = FindInter();
    private static readonly ConcurrentDictionary<int, Font> Sizes = new();

    public static Font Inter(int size) => Sizes.GetOrAdd(size, FreshInter);

    public static Font FreshInter(int size) => Load(InterFile, size);

    public static Font Load(byte[] file, int size = 8) => FontFile.Load(new MemoryStream(file), "test", size);

    public static string Refusal(byte[] file) => Assert.Throws<InvalidDataException>(() => Load(file)).Message;

    public static byte[] Pack(byte[] bytes, Func<Stream, Stream> packer)
    {
        MemoryStream packed = new();
        using (Stream stream = packer(packed))
        {
            stream.Write(bytes);
        }

        return packed.ToArray();
    }

    public static byte[] Gzip(byte[] bytes) => Pack(bytes, stream => new GZipStream(stream, CompressionLevel.Optimal));

    // The package keeps its fonts one after another in a resource. The regular one is told by its weight.
    private static byte[] FindInter()
    {
        byte[] all = File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Inter.bin"));
        for (int at = 0; ; at++)
        {
            at += all.AsSpan(at).IndexOf("OS/2"u8) is >= 0 and int next ? next : throw new InvalidOperationException("The package has no regular Inter.");
            int start = at - 12;
            while (at - start < 200 && Encoding.Latin1.GetString(all, start, 4) is not ("\0\u0001\0\0" or "OTTO"))
            {
                start -= 16;
            }

            if (at - start < 200 && BinaryPrimitives.ReadInt16BigEndian(all.AsSpan(start + BinaryPrimitives.ReadInt32BigEndian(all.AsSpan(at + 8)) + 4)) == 400)
            {
                return all[start..];
            }
        }
    }
}
