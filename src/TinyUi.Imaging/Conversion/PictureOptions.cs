using System.Drawing;

namespace TinyUi.Imaging;

/// <summary>How a picture becomes 1-bit. The defaults keep its size and choose the dithering by what it shows.</summary>
public sealed record PictureOptions
{
    private const int MaxFit = 8192;

    /// <summary>Shrinks or enlarges the picture to the largest size that fits in this one and keeps its proportions. Each side is from 1 to 8,192.</summary>
    public Size? Fit
    {
        get;
        init => field = value is null or { Width: >= 1 and <= MaxFit, Height: >= 1 and <= MaxFit }
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, $"Each side is from 1 to {MaxFit}.");
    }

    /// <summary>How greys become lit and dark pixels.</summary>
    public Dither Dither
    {
        get;
        init => field = Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "There is no such dither.");
    }

    /// <summary>
    /// The darkest grey that is lit without dithering, from 1 to 255. Setting it turns <see cref="Dither.Auto"/> into <see cref="Dither.Threshold"/>,
    /// and the other dithers do not use it. The default is midway between a two-tone picture's tones, or else 128.
    /// </summary>
    public int? Threshold
    {
        get;
        init => field = value is null or (>= 1 and <= 255) ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "The threshold is from 1 to 255.");
    }

    /// <summary>Whether to swap lit and dark in the result.</summary>
    public bool Invert { get; init; }
}
