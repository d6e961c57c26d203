using System.Drawing;
using SixLabors.ImageSharp.PixelFormats;

namespace TinyUi.Imaging;

/// <summary>Draws a GIF's frames over one another as a browser does, on a screen that starts transparent.</summary>
internal static class GifPlayer
{
    public static IEnumerable<La16[]> Play(List<GifFrame> frames, Size size, FileCursor file)
    {
        La16[] screen = new La16[size.Width * size.Height];
        La16[]? saved = null;
        LzwUnpacker unpacker = new();
        for (int number = 1; number <= frames.Count; number++)
        {
            GifFrame frame = frames[number - 1];
            Rectangle visible = Rectangle.Intersect(frame.Area, new Rectangle(Point.Empty, size));
            byte[] indices = new byte[frame.Area.Width * frame.Area.Height];
            int unpacked = unpacker.Unpack(frame.Packed, frame.IndexBits, indices);
            if (unpacked < indices.Length)
            {
                throw file.Error(frame.At, $"frame {number} is corrupt after {unpacked} of its {indices.Length} pixels");
            }

            if (frame.Control.RestoresWhatWasThere)
            {
                screen.CopyTo(saved ??= new La16[screen.Length], 0);
            }

            Draw(frame, indices, visible, screen, size.Width);
            yield return screen;
            if (frame.Control.RestoresWhatWasThere)
            {
                saved!.CopyTo(screen, 0);
            }

            for (int y = visible.Top; y < visible.Bottom && frame.Control.ClearsItsArea; y++)
            {
                Array.Clear(screen, (y * size.Width) + visible.Left, visible.Width);
            }
        }
    }

    private static void Draw(GifFrame frame, byte[] indices, Rectangle visible, La16[] screen, int width)
    {
        // An index past the palette draws nothing.
        La16[] colors = new La16[256];
        for (int i = 0; i < frame.Palette.Count / 3; i++)
        {
            colors[i].FromRgba32(new Rgba32(frame.Palette[i * 3], frame.Palette[(i * 3) + 1], frame.Palette[(i * 3) + 2], i == frame.Control.Transparent ? byte.MinValue : byte.MaxValue));
        }

        (int First, int Step)[] passes = frame.IsInterlaced ? [(0, 8), (4, 8), (2, 4), (1, 2)] : [(0, 1)];
        int row = 0;
        foreach ((int first, int step) in passes)
        {
            for (int y = frame.Area.Top + first; y < frame.Area.Bottom; y += step, row += frame.Area.Width)
            {
                for (int x = 0; x < visible.Width && y < visible.Bottom; x++)
                {
                    if (colors[indices[row + x]] is { A: > 0 } color)
                    {
                        screen[(y * width) + visible.Left + x] = color;
                    }
                }
            }
        }
    }
}
