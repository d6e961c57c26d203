namespace TinyUi.Drivers.Tests;

internal static class Frames
{
    public static Canvas Noise(Size size, int seed)
    {
        byte[] pages = new byte[size.Width * ((size.Height + 7) / 8)];
        new Random(seed).NextBytes(pages);
        return Of(new Bitmap(size.Width, size.Height, pages), size);
    }

    /// <summary>The part of a picture that starts at a row.</summary>
    public static Canvas Of(Bitmap picture, Size size, int top = 0)
    {
        Canvas canvas = new(size.Width, size.Height);
        canvas.DrawBitmap(picture, 0, -top);
        return canvas;
    }

    /// <summary>Small edits, large ones, scrolls and noise, each on top of the last.</summary>
    public static IEnumerable<Canvas> Session(Size size, int seed, int count)
    {
        Random random = new(seed);
        Canvas canvas = Noise(size, seed);
        for (int i = 0; i < count; i++)
        {
            int kind = random.Next(10);
            if (kind == 0)
            {
                canvas = Noise(size, random.Next());
            }
            else if (kind <= 2)
            {
                canvas = Of(canvas.ToBitmap(), size, random.Next(-9, 10));
            }

            int largest = 2 << random.Next(6);
            for (int edits = random.Next(kind <= 2 ? 2 : 12); edits > 0; edits--)
            {
                Rectangle area = new(random.Next(-4, size.Width), random.Next(-4, size.Height), random.Next(1, largest), random.Next(1, largest));
                canvas.FillRectangle(area, Ink.Invert, random.Next(2) == 0 ? default : Pattern.Hatch);
            }

            yield return canvas;
        }
    }
}
