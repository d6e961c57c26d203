using System.Numerics;

namespace TinyUi.Fonts;

/// <summary>Recognises accents by their shape, and says how many pixels they need to be told apart.</summary>
internal static class AccentShape
{
    /// <summary>Which contours form an accent above the letter. The dot of an i does not count, as it must line up with the stem.</summary>
    public static bool[] Find(Outline outline, FaceStyle style)
    {
        Outline[] parts = [.. outline.Contours.Select(contour => new Outline([contour], 0))];
        Outline body = parts.MaxBy(part => part.Max.Y - part.Min.Y)!;
        bool[] above = [.. parts.Select(part => part.Min.Y > body.Max.Y && body.Max.Y - body.Min.Y > style.Size * 0.4f)];
        int count = above.Count(found => found);
        return count is 2 or 3 || (count == 1 && IsSlanted(outline.Contours[Array.IndexOf(above, true)], outline, style)) ? above : new bool[parts.Length];
    }

    /// <summary>Whether a contour is a small part that fills little of its box, as an acute, a circumflex or a tilde does, and a dot does not.</summary>
    public static bool IsSlanted(Vector2[] contour, Outline whole, FaceStyle style)
    {
        Outline part = new([contour], 0);
        Vector2 size = part.Max - part.Min;
        return part.Min.Y > style.Size * 0.3f && size.Y < style.Size * 0.2f && size.Y > style.Size * 0.09f && size.X < style.Size * 0.45f
            && Math.Abs(part.Area) < size.X * size.Y * 0.62f && part.Area / whole.Area > 0;
    }

    /// <summary>The size of a slanted accent on an axis. A circumflex needs a middle column, a tilde four to wave in, and an acute a square.</summary>
    public static int Pixels(Vector2[] contour, int axis, FaceStyle style)
    {
        Outline part = new([contour], 0);
        Vector2 size = part.Max - part.Min;
        int rows = Math.Max((int)(size.Y + 0.35f), 2);
        bool isSymmetric = Math.Abs(contour.Where(point => point.Y > part.Max.Y - 0.01f).Average(point => point.X) - part.Min.X - (size.X / 2)) < size.X * 0.1f;
        return axis == 1 ? rows : isSymmetric ? Math.Max((int)size.X | 1, 3) : size.X > style.Size * 0.3f ? Math.Max((int)(size.X + 0.35f), 4) : style.IsThin ? rows : (int)(size.X + 0.5f);
    }
}
