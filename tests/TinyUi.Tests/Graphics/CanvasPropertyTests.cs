using static TinyUi.Tests.ReferenceShapes;

namespace TinyUi.Tests;

public sealed class CanvasPropertyTests
{
    private static readonly int[] Extremes = [int.MinValue, int.MinValue + 1, -70000, 70000, int.MaxValue - 1, int.MaxValue];

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, false)]
    [InlineData(3, true)]
    [InlineData(4, true)]
    public void Fast_drawing_equals_a_per_pixel_reference(int seed, bool extreme)
    {
        Random random = new(seed);
        int Number() => extreme && random.Next(4) == 0 ? Extremes[random.Next(Extremes.Length)] : random.Next(-12, 45);
        for (int round = 0; round < 1200; round++)
        {
            Bitmap before = Noise(random, random.Next(1, 40), random.Next(1, 40));
            Canvas canvas = new(before.Width, before.Height);
            canvas.DrawBitmap(before, 0, 0);
            Rectangle clip = random.Next(2) == 0 ? new Rectangle(0, 0, 99, 99) : new Rectangle(Number(), Number(), Number(), Number());
            Point origin = random.Next(2) == 0 ? Point.Empty : new Point(Number(), Number());
            Ink ink = (Ink)random.Next(3);
            Shape shape, opposite;
            using (canvas.Clip(clip))
            using (canvas.Translate(origin.X, origin.Y))
            {
                (shape, opposite) = DrawSomething(canvas, ink, random, Number);
            }

            Shape inClip = Box(clip.X, clip.Y, clip.Width, clip.Height, 0);
            byte[] expected = new byte[before.Pages.Length];
            for (int i = 0; i < before.Width * before.Height; i++)
            {
                (int y, int x) = Math.DivRem(i, before.Width);
                (long atX, long atY) = ((long)x - origin.X, (long)y - origin.Y);
                bool lit = !inClip(x, y) ? before[x, y]
                    : shape(atX, atY) ? ink == Ink.Set || (ink == Ink.Invert && !before[x, y])
                    : ink != Ink.Invert && opposite?.Invoke(atX, atY) == true ? ink == Ink.Clear
                    : before[x, y];
                expected[(y / 8 * before.Width) + x] |= (byte)(lit ? 1 << (y % 8) : 0);
            }

            Pixels.Equal(new Bitmap(before.Width, before.Height, expected), canvas.ToBitmap());
            Assert.Equal(expected, canvas.Pages.ToArray());
        }
    }

    [Fact]
    public void Two_arcs_that_meet_make_the_whole_circle()
    {
        Random random = new(5);
        for (int round = 0; round < 300; round++)
        {
            (int radius, double start, double sweep) = (random.Next(20), random.Next(-720, 720), random.Next(1, 360));
            Canvas arcs = new(41, 41), circle = new(41, 41);
            arcs.DrawArc(20, 20, radius, start, sweep);
            arcs.DrawArc(20, 20, radius, start, sweep - 360);
            circle.DrawCircle(20, 20, radius);
            Pixels.Equal(circle.ToBitmap(), arcs.ToBitmap());
        }
    }

    private static Bitmap Noise(Random random, int width, int height)
    {
        byte[] pages = new byte[width * ((height + 7) / 8)];
        random.NextBytes(pages);
        return new Bitmap(width, height, pages);
    }

    private static (Shape Inked, Shape Opposite) DrawSomething(Canvas canvas, Ink ink, Random random, Func<int> number)
    {
        (int x, int y, int width, int height, int radius) = (number(), number(), number(), number(), number());
        Rectangle area = new(x, y, width, height);
        Point[] points = [.. Enumerable.Range(0, random.Next(6)).Select(_ => new Point(number(), number()))];
        Bitmap tile = random.Next(2) == 0 ? Noise(random, 8, 8) : Bitmap.Parse("#");
        Pattern pattern = Pattern.Parse(tile.ToString());
        Bitmap picture = Noise(random, random.Next(20), random.Next(20)), mask = Noise(random, picture.Width, picture.Height);
        Shape Patterned(Shape shape) => (px, py) => shape(px, py) && tile[(int)(px & (tile.Width - 1)), (int)(py & (tile.Height - 1))];
        Shape Placed(Bitmap bitmap) => (px, py) => bitmap[int.CreateSaturating(px - x), int.CreateSaturating(py - y)];

        (Action Draw, Shape Inked, Shape Opposite)[] cases =
        [
            (() => canvas.DrawPixel(x, y, ink), Box(x, y, 1, 1, 0), null),
            (() => canvas.DrawLine(x, y, width, height, ink), Line(new Point(x, y), new Point(width, height)), null),
            (() => canvas.FillRectangle(area, ink, pattern), Patterned(Box(x, y, width, height, 0)), null),
            (() => canvas.DrawRectangle(area, ink), Outline(Box(x, y, width, height, 0)), null),
            (() => canvas.FillRoundedRectangle(area, radius, ink, pattern), Patterned(Box(x, y, width, height, radius)), null),
            (() => canvas.DrawRoundedRectangle(area, radius, ink), Outline(Box(x, y, width, height, radius)), null),
            (() => canvas.FillCircle(x, y, radius, ink, pattern), Patterned(Disc(x, y, radius)), null),
            (() => canvas.DrawCircle(x, y, radius, ink), Outline(Disc(x, y, radius)), null),
            (() => canvas.DrawArc(x, y, radius, width, 360, 1, ink), Outline(Disc(x, y, radius)), null),
            (() => canvas.DrawArc(x, y, radius, 0, 90, 1, ink), (px, py) => px >= x && py >= y && Outline(Disc(x, y, radius))(px, py), null),
            (() => canvas.DrawPolygon(points, ink), Edges(points), null),
            (() => canvas.FillPolygon(points, ink, pattern), Patterned(Polygon(points)), null),
            (() => canvas.DrawBitmap(picture, x, y, ink), Placed(picture), null),
            (() => canvas.DrawBitmap(picture.WithMask(mask), x, y, ink), (px, py) => Placed(picture)(px, py) && Placed(mask)(px, py), Placed(mask)),
        ];
        (Action draw, Shape inked, Shape opposite) = cases[random.Next(cases.Length)];
        draw();
        return (inked, opposite);
    }
}
