using System.Drawing;

namespace TinyUi.Imaging;

/// <summary>
/// Writes the blocks of a GIF, each frame as the rectangle that changed.
/// ImageSharp's encoder needs every frame in memory and stores each one whole.
/// </summary>
internal sealed class GifWriter
{
    private const byte Unchanged = (1 << LzwPacker.IndexBits) - 1;
    private const int LongestDelay = 60_000;

    private readonly Stream _stream;
    private readonly GlassPainter _painter;
    private readonly LzwPacker _opaque = new(), _overlaid = new();
    private readonly byte[] _shown, _next;

    public GifWriter(Stream stream, GlassPainter painter, string parameter)
    {
        (int width, int height) = (painter.Size.Width, painter.Size.Height);
        if (Math.Max(width, height) > ushort.MaxValue)
        {
            throw new ArgumentException($"The picture would be {width}x{height}, and a GIF has at most {ushort.MaxValue} pixels on a side.", parameter);
        }

        (_stream, _painter, _shown, _next) = (stream, painter, new byte[width * height], new byte[width * height]);

        // No painted pixel has this index, so all of the first frame counts as changed.
        _shown.AsSpan().Fill(Unchanged);

        const byte EightGlobalColors = 0xF2;
        stream.Write([.. "GIF89a"u8, .. Word(width), .. Word(height), EightGlobalColors, 0, 0]);
        foreach (Color color in painter.Palette.Concat(Enumerable.Repeat(Color.Black, Unchanged + 1 - painter.Palette.Length)))
        {
            stream.Write([color.R, color.G, color.B]);
        }

        // Repeat for ever.
        stream.Write([0x21, 0xFF, 11, .. "NETSCAPE2.0"u8, 3, 1, 0, 0, 0]);
    }

    public void Add(Bitmap picture, long hundredths)
    {
        _painter.Paint(picture, _next);
        while (hundredths > 0)
        {
            // A delay has 16 bits. The rest of a longer one goes to frames that change nothing.
            int delay = hundredths > ushort.MaxValue ? LongestDelay : (int)hundredths;
            WriteChanges(delay);
            _next.CopyTo(_shown, 0);
            hundredths -= delay;
        }
    }

    public void Finish() => _stream.WriteByte(0x3B);

    private static byte[] Word(int value) => [(byte)value, (byte)(value >> 8)];

    private void WriteChanges(int delay)
    {
        // Scattered changes pack best with the rest transparent, and a scroll packs best as it is.
        Rectangle area = ChangedArea();
        _opaque.Start();
        _overlaid.Start();
        for (int y = area.Top; y < area.Bottom; y++)
        {
            for (int at = (y * _painter.Size.Width) + area.Left, end = at + area.Width; at < end; at++)
            {
                _opaque.Add(_next[at]);
                _overlaid.Add(_next[at] == _shown[at] ? Unchanged : _next[at]);
            }
        }

        ReadOnlySpan<byte> opaque = _opaque.Finish(), overlaid = _overlaid.Finish();
        bool overlay = overlaid.Length < opaque.Length;
        const byte LeaveInPlace = 1 << 2;
        _stream.Write([0x21, 0xF9, 4, (byte)(LeaveInPlace | (overlay ? 1 : 0)), .. Word(delay), Unchanged, 0]);
        _stream.Write([0x2C, .. Word(area.X), .. Word(area.Y), .. Word(area.Width), .. Word(area.Height), 0, LzwPacker.IndexBits]);
        for (ReadOnlySpan<byte> rest = overlay ? overlaid : opaque; !rest.IsEmpty;)
        {
            int count = Math.Min(rest.Length, byte.MaxValue);
            _stream.WriteByte((byte)count);
            _stream.Write(rest[..count]);
            rest = rest[count..];
        }

        _stream.WriteByte(0);
    }

    private Rectangle ChangedArea()
    {
        int width = _painter.Size.Width;
        Rectangle? area = null;
        for (int y = 0; y < _painter.Size.Height; y++)
        {
            ReadOnlySpan<byte> shown = _shown.AsSpan(y * width, width), next = _next.AsSpan(y * width, width);
            int left = shown.CommonPrefixLength(next), right = width;
            if (left < width)
            {
                while (shown[right - 1] == next[right - 1])
                {
                    right--;
                }

                Rectangle row = new(left, y, right - left, 1);
                area = Rectangle.Union(area ?? row, row);
            }
        }

        return area ?? new Rectangle(0, 0, 1, 1);
    }
}
