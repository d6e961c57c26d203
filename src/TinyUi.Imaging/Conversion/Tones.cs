using SixLabors.ImageSharp.PixelFormats;

namespace TinyUi.Imaging;

/// <summary>What kind of picture a <see cref="Survey"/> found.</summary>
/// <param name="ShapeOpacity">For an icon of one colour, whose opacity stands in for its greys, the opacity that counts as white.</param>
/// <param name="IsTwoTone">Whether it looks best without dithering.</param>
/// <param name="Dark">The grey that stands for a dark pixel.</param>
/// <param name="Light">The grey that stands for a lit pixel.</param>
internal readonly record struct Tones(int? ShapeOpacity, bool IsTwoTone, int Dark, int Light)
{
    public int Midway => (Dark + Light + 1) / 2;

    public byte GreyOf(La16 pixel) => ShapeOpacity is { } full ? (byte)(pixel.A * 255 / full) : Survey.OnBlack(pixel);
}
