using System.Drawing;

namespace TinyUi.Imaging;

/// <summary>How to enlarge a picture so that it looks like a panel's glass.</summary>
public sealed record GlassLook
{
    /// <summary>The size of a panel's pixel, from 1 to 32. From 3 up, a dimmer line runs between pixels.</summary>
    public int Scale
    {
        get;
        init => field = value is >= 1 and <= 32 ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "The scale is from 1 to 32.");
    } = 4;

    /// <summary>The colour of a lit pixel.</summary>
    public Color Color { get; init; } = Color.FromArgb(235, 244, 255);

    /// <summary>The part of two-colour glass that has the second colour, as <see cref="IDisplay.ColorBand"/> gives it. A gap sets it off.</summary>
    public Rectangle ColorBand { get; init; }

    /// <summary>The colour of a lit pixel in the band.</summary>
    public Color BandColor { get; init; } = Color.FromArgb(255, 214, 51);

    /// <summary>White glass.</summary>
    public static GlassLook White { get; } = new();

    /// <summary>Blue glass. Add a <see cref="ColorBand"/> for yellow and blue.</summary>
    public static GlassLook Blue { get; } = new() { Color = Color.FromArgb(72, 196, 255) };
}
