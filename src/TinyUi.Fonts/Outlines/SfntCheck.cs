using System.IO.Compression;
using System.Text;

namespace TinyUi.Fonts;

/// <summary>Checks the frame of an outline font before the library reads it, since that trusts every length and follows every reference.</summary>
internal static class SfntCheck
{
    private const int MaxNesting = 16, MaxComponents = 1024;

    /// <summary>Returns where the first font of the file starts.</summary>
    public static int Run(FontSource source)
    {
        ByteCursor file = new(source, "header", source.Bytes);
        string kind = Tag(ref file);
        if (kind == "wOF2")
        {
            CheckWoff2(source, file);
            return 0;
        }

        bool woff = kind == "wOFF";
        int start = kind == "ttcf" ? file.At(12).Int32() : 0;
        int count = file.At((long)start + (woff ? 12 : 4)).UInt16();
        ByteCursor directory = new ByteCursor(source, "table directory", source.Bytes).At((long)start + (woff ? 44 : 12));
        Dictionary<string, ByteCursor> tables = [];
        long total = 0;
        for (int i = 0; i < count; i++)
        {
            string tag = Tag(ref directory);
            directory.Take(woff ? 0 : 4);
            uint offset = (uint)directory.Int32(), stored = (uint)directory.Int32(), length = woff ? (uint)directory.Int32() : stored;
            directory.Take(woff ? 4 : 0);
            if ((long)offset + stored > source.Bytes.Count)
            {
                throw source.Error($"table '{tag}'", $"it ends at byte {(long)offset + stored}, but the file has only {source.Bytes.Count}, so it is cut short or corrupt");
            }

            CheckTotal(total += length, directory);
            ArraySegment<byte> bytes = source.Bytes.Slice((int)offset, (int)stored);
            if (tag is "head" or "loca" or "glyf")
            {
                tables[tag] = new ByteCursor(source, $"table '{tag}'", stored == length ? bytes : Inflate(source, tag, bytes, (int)length));
            }
        }

        if (tables.Count == 3)
        {
            CheckComposites(tables["head"], tables["loca"], tables["glyf"]);
        }

        return start;
    }

    private static string Tag(ref ByteCursor cursor) => string.Concat(Encoding.Latin1.GetString(cursor.Take(4)).Select(letter => letter is >= ' ' and <= '~' ? letter : '?'));

    private static void CheckTotal(long total, ByteCursor place)
    {
        if (total > FontSource.MaxBytes)
        {
            throw place.Error($"the tables unpack to over the limit of {FontSource.MaxBytes >> 20} MB");
        }
    }

    private static byte[] Inflate(FontSource source, string tag, ArraySegment<byte> packed, int length)
    {
        try
        {
            using ZLibStream stream = new(new MemoryStream(packed.Array!, packed.Offset, packed.Count), CompressionMode.Decompress);
            byte[] bytes = new byte[length];
            stream.ReadExactly(bytes);
            return bytes;
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            throw source.Error($"table '{tag}'", "its packed data is corrupt", error);
        }
    }

    // All tables are in one Brotli stream, after a directory whose lengths take 7 bits a byte.
    private static void CheckWoff2(FontSource source, ByteCursor header)
    {
        const int Glyf = 10, Loca = 11, OwnTag = 63, NotTransformed = 3;
        ByteCursor directory = header.At(48);
        long total = 0;
        for (int count = header.At(12).UInt16(); count > 0; count--)
        {
            int flags = directory.Byte(), tag = flags & OwnTag;
            directory.Take(tag == OwnTag ? 4 : 0);
            long length = Length(ref directory);
            CheckTotal(length, directory);
            CheckTotal(total += flags >> 6 != (tag is Glyf or Loca ? NotTransformed : 0) ? Length(ref directory) : length, directory);
        }

        if (!BrotliDecoder.TryDecompress(directory.Take(header.At(20).Int32()), new byte[total], out _))
        {
            throw source.Error("tables", "their packed data is corrupt");
        }

        static long Length(ref ByteCursor cursor)
        {
            long value = 0;
            for (int i = 0, part = 0x80; i < 5 && part >= 0x80; i++)
            {
                value = (value << 7) + ((part = cursor.Byte()) & 0x7F);
            }

            return value;
        }
    }

    // A glyph that contains itself would overflow the library's stack, which no caller can catch.
    private static void CheckComposites(ByteCursor head, ByteCursor loca, ByteCursor glyf)
    {
        const int WordArguments = 1, OneScale = 8, More = 0x20, TwoScales = 0x40, Matrix = 0x80;
        bool wide = head.At(50).Int16() != 0;
        int[] sizes = new int[Math.Clamp((loca.Remaining / (wide ? 4 : 2)) - 1, 0, ushort.MaxValue)];
        for (int glyph = 0; glyph < sizes.Length; glyph++)
        {
            Size(glyph, 0);
        }

        long Start(int glyph) => wide ? (uint)loca.At(glyph * 4).Int32() : loca.At(glyph * 2).UInt16() * 2;

        int Size(int glyph, int depth)
        {
            if (glyph >= sizes.Length || Start(glyph) == Start(glyph + 1) || glyf.At(Start(glyph)).Int16() >= 0)
            {
                return 1;
            }

            ByteCursor parts = glyf.At(Start(glyph) + 10);
            int size = sizes[glyph];
            for (int flags = size == 0 ? More : 0; (flags & More) != 0;)
            {
                flags = parts.UInt16();
                if (depth == MaxNesting || (size += Size(parts.UInt16(), depth + 1)) > MaxComponents)
                {
                    throw parts.Error($"glyph {glyph} contains itself, or has over {MaxComponents} parts or {MaxNesting} levels of them");
                }

                parts.Take(((flags & WordArguments) != 0 ? 4 : 2) + ((flags & OneScale) != 0 ? 2 : (flags & TwoScales) != 0 ? 4 : (flags & Matrix) != 0 ? 8 : 0));
            }

            return sizes[glyph] = size;
        }
    }
}
