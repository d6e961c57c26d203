using static TinyUi.Fonts.Tests.TestFonts;

namespace TinyUi.Fonts.Tests;

public class RasteriserTests
{
    public static TheoryData<int> Sizes => new(9, 10, 12, 13, 16, 20);

    [Theory]
    [MemberData(nameof(Sizes))]
    public void No_stroke_breaks_and_no_dot_or_accent_merges(int size)
    {
        Assert.All("abcdefghklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789/()+-", letter => Assert.Equal(1, Parts(size, letter)));
        Assert.All("ij!?:;=éñÂ", letter => Assert.Equal(2, Parts(size, letter)));
        Assert.All("äÖ", letter => Assert.Equal(3, Parts(size, letter)));
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void Stems_are_even_and_letters_share_their_heights(int size)
    {
        Font font = Inter(size);
        Bitmap line = font.Draw("hnmuil");
        int row = font.Ascent - (font.Find('x').Top / 2);
        string[] stems = string.Concat(Enumerable.Range(0, line.Width).Select(x => line[x, row] ? '#' : ' ')).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(11, stems.Length);
        Assert.Single(stems.Distinct());
        Assert.Single("acemnorsuvwxz".Select(letter => (font.Find(letter).Top, font.Find(letter).Height)).Distinct());
        Assert.All("ABCEGHMOSTZ0358", letter => Assert.Equal((font.CapHeight, font.CapHeight), (font.Find(letter).Top, font.Find(letter).Height)));
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void Letters_do_not_touch_and_accents_differ(int size)
    {
        Assert.All(new[] { "rn", "vw", "AV", "To", "LT", "ft", "44", "XY" }, pair => Assert.Equal(2, Parts(Inter(size).Draw(pair))));
        Assert.Equal(6, "aáàâäã".Select(letter => Inter(size).Draw($"{letter}")).Distinct().Count());
    }

    private static int Parts(int size, char letter) => Parts(Inter(size).Draw($"{letter}"));

    private static int Parts(Bitmap picture)
    {
        HashSet<Point> left = [.. picture.Lit()];
        return picture.Lit().Count(Erase);

        bool Erase(Point at)
        {
            bool found = left.Remove(at);
            for (int near = 0; found && near < 9; near++)
            {
                Erase(at + new Size((near % 3) - 1, (near / 3) - 1));
            }

            return found;
        }
    }
}
