namespace TinyUi.Imaging;

/// <summary>How greys become lit and dark pixels.</summary>
public enum Dither
{
    /// <summary><see cref="Threshold"/> for two-tone pictures and one-colour icons. For the rest, <see cref="FloydSteinberg"/>, or <see cref="Ordered"/> in an animation.</summary>
    Auto,

    /// <summary>No dithering: each pixel is lit if it is light enough.</summary>
    Threshold,

    /// <summary>Error diffusion that keeps every shade. For photographs.</summary>
    FloydSteinberg,

    /// <summary>Error diffusion with more contrast: near black and near white come out clean.</summary>
    Atkinson,

    /// <summary>A fixed 8x8 pattern. What stands still in an animation does not flicker, and costs nothing on the bus.</summary>
    Ordered,
}
