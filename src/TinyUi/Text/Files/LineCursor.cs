using System.Runtime.CompilerServices;

namespace TinyUi;

/// <summary>Walks the lines of a text file that are not blank, without the spaces around them.</summary>
internal ref struct LineCursor(ReadOnlySpan<byte> text)
{
    private readonly ReadOnlySpan<byte> _text = text;

    /// <summary>Where the last line that was read starts.</summary>
    public int Start { get; private set; }

    /// <summary>Where reading goes on.</summary>
    public int Position { get; set; }

    public readonly ReadOnlySpan<byte> Rest => _text[Position..];

    // A font is read once, so there is no time for the runtime to find out that this is hot.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Next(out ReadOnlySpan<byte> line)
    {
        ReadOnlySpan<byte> all = _text;
        int start = Position;
        while (start < all.Length && IsSpace(all[start]))
        {
            start++;
        }

        int length = all[start..].IndexOf((byte)'\n'), end = length < 0 ? all.Length : start + length;
        (Start, Position) = (start, length < 0 ? end : end + 1);
        while (end > start && IsSpace(all[end - 1]))
        {
            end--;
        }

        line = all[start..end];
        return end > start;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSpace(byte value) => value is (byte)' ' or (>= (byte)'\t' and <= (byte)'\r');
}
