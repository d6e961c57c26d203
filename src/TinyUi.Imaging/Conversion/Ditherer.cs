using System.Drawing;

namespace TinyUi.Imaging;

/// <summary>Turns greys into a bitmap.</summary>
internal static class Ditherer
{
    private const int Reach = 2;

    // Who gets what share of a pixel's error.
    private static readonly (int X, int Y, float Share)[] FloydSteinberg = [(1, 0, 7 / 16f), (-1, 1, 3 / 16f), (0, 1, 5 / 16f), (1, 1, 1 / 16f)];
    private static readonly (int X, int Y, float Share)[] Atkinson = [(1, 0, 0.125f), (2, 0, 0.125f), (-1, 1, 0.125f), (0, 1, 0.125f), (1, 1, 0.125f), (0, 2, 0.125f)];

    private static readonly int[] OrderedLevels = [.. Enumerable.Range(0, 64).Select(at => (BayerRank(at & 7, at >> 3) * 4) + 2)];

    public static Bitmap Apply(byte[] greys, Size size, Dither dither, int threshold, bool invert)
    {
        (int X, int Y, float Share)[] neighbours = dither switch { Dither.FloydSteinberg => FloydSteinberg, Dither.Atkinson => Atkinson, _ => [] };
        byte[] pages = PageLayout.Allocate(size.Width, size.Height);
        float[][] errors = [.. Enumerable.Range(0, Reach + 1).Select(_ => new float[size.Width + (2 * Reach)])];
        for (int y = 0; y < size.Height; y++)
        {
            for (int x = 0; x < size.Width; x++)
            {
                float grey = greys[(y * size.Width) + x] + errors[0][x + Reach];
                bool lit = grey >= (dither == Dither.Ordered ? OrderedLevels[((y & 7) * 8) + (x & 7)] : threshold);
                foreach ((int right, int down, float share) in neighbours)
                {
                    errors[down][x + Reach + right] += (lit ? grey - 255 : grey) * share;
                }

                if (lit != invert)
                {
                    PageLayout.Light(pages, size.Width, x, y);
                }
            }

            Array.Clear(errors[0]);
            (errors[0], errors[1], errors[2]) = (errors[1], errors[2], errors[0]);
        }

        return new Bitmap(size.Width, size.Height, pages);
    }

    private static int BayerRank(int x, int y)
    {
        int rank = 0;
        for (int bit = 0; bit < 3; bit++)
        {
            rank = (rank << 2) | ((((x ^ y) >> bit) & 1) << 1) | ((y >> bit) & 1);
        }

        return rank;
    }
}
