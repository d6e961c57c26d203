using System.Text;

namespace TinyUi.Testing;

/// <summary>Compares pixels with art written in the test: <c>#</c> for lit and <c>.</c> for dark.</summary>
public static class Pixels
{
    /// <summary>Checks that a canvas holds exactly the art.</summary>
    /// <exception cref="UiAssertionException">It does not. The message draws the difference.</exception>
    public static void Equal(string expected, Canvas actual)
    {
        ArgumentNullException.ThrowIfNull(actual);
        Equal(expected, actual.ToBitmap());
    }

    /// <summary>Checks that a bitmap holds exactly the art.</summary>
    /// <exception cref="UiAssertionException">It does not. The message draws the difference.</exception>
    public static void Equal(string expected, Bitmap actual) => Equal(Bitmap.Parse(expected), actual);

    /// <summary>Checks that two bitmaps have the same pixels.</summary>
    /// <exception cref="UiAssertionException">They do not. The message draws the difference.</exception>
    public static void Equal(Bitmap expected, Bitmap actual)
    {
        ArgumentNullException.ThrowIfNull(expected);
        ArgumentNullException.ThrowIfNull(actual);
        if (expected.Size != actual.Size)
        {
            throw new UiAssertionException($"Expected {expected.Width}x{expected.Height} pixels, but got {actual.Width}x{actual.Height}:\n{actual}");
        }

        if (!expected.Pages.SequenceEqual(actual.Pages))
        {
            throw new UiAssertionException($"The pixels differ (+ is lit but should be dark, - is dark but should be lit):{Difference(expected, actual)}");
        }
    }

    internal static string Difference(Bitmap expected, Bitmap actual)
    {
        StringBuilder art = new();
        for (int y = 0; y < actual.Height; y++)
        {
            art.Append('\n');
            for (int x = 0; x < actual.Width; x++)
            {
                art.Append(actual[x, y] ? (expected[x, y] ? '#' : '+') : (expected[x, y] ? '-' : '.'));
            }
        }

        return art.ToString();
    }
}
