namespace TinyUi.Tests;

public sealed class ShapeTests
{
    [Fact]
    public void Rounded_rectangle()
    {
        Canvas canvas = new(6, 4);
        canvas.DrawRoundedRectangle(new Rectangle(0, 0, 6, 4), radius: 1);
        Pixels.Equal("""
            .####.
            #....#
            #....#
            .####.
            """, canvas);
    }

    [Fact]
    public void Circle_and_disc()
    {
        Canvas canvas = new(13, 7);
        canvas.DrawCircle(3, 3, 3);
        canvas.FillCircle(10, 3, 2);
        Pixels.Equal("""
            ..###........
            .#...#...###.
            #.....#.#####
            #.....#.#####
            #.....#.#####
            .#...#...###.
            ..###........
            """, canvas);
    }

    [Fact]
    public void Arcs_run_clockwise_from_three_o_clock()
    {
        Canvas canvas = new(7, 7);
        canvas.DrawArc(3, 3, 3, 0, 90);
        canvas.DrawArc(3, 3, 3, 270, -90, thickness: 4);
        Pixels.Equal("""
            ..##...
            .###...
            ####...
            ####..#
            ......#
            .....#.
            ...##..
            """, canvas);
    }

    [Fact]
    public void Polygon_outline_and_fill()
    {
        Canvas canvas = new(11, 5);
        canvas.DrawPolygon([new(0, 0), new(4, 4), new(0, 4)], Ink.Invert);
        canvas.FillPolygon([new(8, 0), new(10, 2), new(8, 4), new(6, 2)]);
        Pixels.Equal("""
            #.......#..
            ##.....###.
            #.#...#####
            #..#...###.
            #####...#..
            """, canvas);
    }

    [Fact]
    public void A_pattern_repeats_from_the_origin()
    {
        Canvas canvas = new(6, 3);
        using (canvas.Translate(1, 1))
        {
            canvas.FillRectangle(new Rectangle(0, 0, 9, 9), pattern: Pattern.Parse("##..\n...#"));
        }

        Pixels.Equal("""
            ......
            .##..#
            ....#.
            """, canvas);
    }

    [Fact]
    public void A_mask_makes_dark_pixels_opaque()
    {
        Canvas canvas = new(4, 1);
        canvas.FillRectangle(new Rectangle(0, 0, 3, 1));
        canvas.DrawBitmap(Bitmap.Parse("#..#").WithMask(Bitmap.Parse("##..")), 0, 0);
        Pixels.Equal("#.#.", canvas);
    }

    [Fact]
    public void Clips_nest_and_are_restored()
    {
        Canvas canvas = new(6, 2);
        using (canvas.Clip(new Rectangle(1, 0, 3, 1)))
        using (canvas.Clip(new Rectangle(2, 0, 9, 9)))
        {
            canvas.FillRectangle(new Rectangle(0, 0, 6, 2));
        }

        canvas.DrawPixel(5, 1);
        Pixels.Equal("..##..\n.....#", canvas);
    }

    [Fact]
    public void A_line_between_the_largest_ints_crosses_the_canvas_where_it_should()
    {
        Canvas canvas = new(3, 3);
        canvas.DrawLine(int.MinValue, int.MinValue, int.MaxValue, int.MaxValue);
        Pixels.Equal("#..\n.#.\n..#", canvas);
    }

    [Fact]
    public void The_edge_of_a_vast_circle_is_exact()
    {
        Canvas canvas = new(4, 2);
        canvas.DrawCircle(int.MaxValue, 0, int.MaxValue - 1);
        Pixels.Equal(".#..\n.#..", canvas);
    }
}
