namespace TinyUi.Imaging;

/// <summary>Keeps the lines of shrunk two-tone art that have become thinner than a pixel, which a threshold would erase.</summary>
internal static class ThinLines
{
    public static byte[] Strengthen(byte[] greys, int width, Tones tones)
    {
        // Lines are drawn in the tone that there is less of.
        bool lightInk = greys.Count(grey => grey >= tones.Midway) * 2 <= greys.Length;
        int height = greys.Length / width, faintest = Math.Max((tones.Light - tones.Dark) / 12, 1);
        byte[] result = [.. greys];
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                if (InkAt(x, y) >= faintest && !IsFringe(x, y) && (IsCrest(x, y, 1, 0) || IsCrest(x, y, 0, 1)))
                {
                    result[(y * width) + x] = (byte)(lightInk ? tones.Light : tones.Dark);
                }
            }
        }

        return result;

        int InkAt(int x, int y) => (uint)x >= width || (uint)y >= height ? 0 : lightInk ? greys[(y * width) + x] - tones.Dark : tones.Light - greys[(y * width) + x];

        // Resizing spills a little ink beside a solid shape.
        bool IsFringe(int x, int y) => Math.Max(Math.Max(InkAt(x - 1, y), InkAt(x + 1, y)), Math.Max(InkAt(x, y - 1), InkAt(x, y + 1))) > InkAt(x, y) * 3;

        // The most ink across a line, which falls to half within two pixels on both sides.
        bool IsCrest(int x, int y, int dx, int dy)
        {
            int ink = InkAt(x, y), before = InkAt(x - dx, y - dy), after = InkAt(x + dx, y + dy);
            return ink > before && ink >= after
                && Math.Min(before, InkAt(x - (2 * dx), y - (2 * dy))) * 2 < ink && Math.Min(after, InkAt(x + (2 * dx), y + (2 * dy))) * 2 < ink;
        }
    }
}
