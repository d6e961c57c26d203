using System.Text;

namespace TinyUi.Drivers;

/// <summary>A picture as lines of block characters.</summary>
internal static class TerminalArt
{
    private const string Halves = " ▀▄█";
    private const string Quarters = " ▘▖▌▝▀▞▛▗▚▄▙▐▜▟█";

    /// <summary>The pixels that one character stands for: the fewest with which the picture fits.</summary>
    public static Size CellFor(Size picture, Size terminal)
    {
        bool lowEnough = (picture.Height + 1) / 2 <= terminal.Height;
        return !lowEnough ? new Size(2, 4) : picture.Width <= terminal.Width ? new Size(1, 2) : new Size(2, 2);
    }

    public static string Line(Bitmap picture, int line, Size cell)
    {
        StringBuilder text = new();
        for (int x = 0, y = line * cell.Height; x < picture.Width; x += cell.Width)
        {
            text.Append(cell switch
            {
                { Width: 1 } => Halves[Column(picture, x, y, 2)],
                { Height: 2 } => Quarters[Column(picture, x, y, 2) | (Column(picture, x + 1, y, 2) << 2)],

                // Braille numbers its dots down each column, but the bottom row last.
                _ => (char)(0x2800 | Column(picture, x, y, 3) | (Column(picture, x + 1, y, 3) << 3) | (Column(picture, x, y + 3, 1) << 6) | (Column(picture, x + 1, y + 3, 1) << 7)),
            });
        }

        return text.ToString();
    }

    private static int Column(Bitmap picture, int x, int top, int count)
    {
        int bits = 0;
        for (int i = 0; i < count; i++)
        {
            bits |= picture[x, top + i] ? 1 << i : 0;
        }

        return bits;
    }
}
