using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace TinyUi.Cli;

/// <summary>Reads which characters to bake.</summary>
internal static class CharacterList
{
    private const int MaxBytes = 16 << 20, LastScalar = 0x10FFFF;

    /// <summary>The characters of ranges such as "32-126,U+0400-045F", one a line so that none combines with the next.</summary>
    public static string FromRanges(IEnumerable<string> lists)
    {
        SortedSet<int> scalars = [];
        foreach (string range in lists.SelectMany(list => list.Split([',', ' ', ';'], StringSplitOptions.RemoveEmptyEntries)))
        {
            string[] ends = range.Replace("..", "-", StringComparison.Ordinal).Split(['-', '–']);
            if (ends.Length > 2 || Code(ends[0], hex: false) is not int first || Code(ends[^1], IsHex(ends[0])) is not int last || last < first)
            {
                throw new ToolException($"'{range}' is not a range. Write it from low to high, as 32-126 or U+0020-007E, up to U+10FFFF.");
            }

            scalars.UnionWith(Enumerable.Range(first, last - first + 1).Where(Rune.IsValid));
        }

        return string.Join('\n', scalars.Select(char.ConvertFromUtf32));
    }

    /// <summary>The text of a file in UTF-8, or in UTF-16 or UTF-32 with a byte order mark.</summary>
    public static string FromFile(string path)
    {
        using FileStream file = File.OpenRead(path);
        byte[] buffer = GC.AllocateUninitializedArray<byte>(MaxBytes + 1);
        ReadOnlySpan<byte> bytes = buffer.AsSpan(0, file.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));
        if (bytes.Length > MaxBytes)
        {
            throw new ToolException($"{path}: the file is over the limit of {MaxBytes >> 20} MB.");
        }

        foreach (Encoding encoding in (Encoding[])[Encoding.UTF32, Encoding.Unicode, Encoding.BigEndianUnicode])
        {
            if (bytes.StartsWith(encoding.Preamble))
            {
                return encoding.GetString(bytes);
            }
        }

        // A guess at a code page would bake the wrong letters.
        char[] text = new char[bytes.Length];
        Utf8.ToUtf16(bytes, text, out int read, out int written, replaceInvalidSequences: false);
        int bad = bytes[..read].IndexOf((byte)0) is >= 0 and int zero ? zero : read;
        return bad == bytes.Length
            ? new string(text, 0, written)
            : throw new ToolException($"{path}: line {bytes[..bad].Count((byte)'\n') + 1}: byte 0x{bytes[bad]:X2} is not UTF-8 text. Save the file as UTF-8.");
    }

    private static bool IsHex(string code) => code.StartsWith("U+", StringComparison.OrdinalIgnoreCase) || code.StartsWith("0x", StringComparison.OrdinalIgnoreCase);

    // A bare 0400 is refused, as it was probably meant as hex.
    private static int? Code(string code, bool hex) =>
        (hex || IsHex(code) || code is not ['0', _, ..])
        && uint.TryParse(code.AsSpan(IsHex(code) ? 2 : 0), hex || IsHex(code) ? NumberStyles.AllowHexSpecifier : NumberStyles.None, CultureInfo.InvariantCulture, out uint value)
        && value <= LastScalar ? (int)value : null;
}
