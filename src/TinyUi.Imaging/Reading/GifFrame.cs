using System.Drawing;

namespace TinyUi.Imaging;

/// <summary>One image of a GIF, still packed.</summary>
/// <param name="At">Where it starts in the file.</param>
/// <param name="Area">The part of the screen that it draws on.</param>
/// <param name="IsInterlaced">Whether its rows come in four passes.</param>
/// <param name="Palette">Red, green and blue for each index.</param>
/// <param name="IndexBits">The width of the codes that stand for single pixels.</param>
/// <param name="Packed">The compressed pixels.</param>
/// <param name="Control">How it is shown.</param>
internal sealed record GifFrame(int At, Rectangle Area, bool IsInterlaced, ArraySegment<byte> Palette, int IndexBits, byte[] Packed, GifControl Control);

/// <summary>How long a frame shows, which index is transparent, and what becomes of the frame afterwards.</summary>
internal readonly record struct GifControl(int Hundredths, int? Transparent, int Disposal)
{
    // Files with no delay were made for browsers, which show such frames for a tenth of a second.
    public TimeSpan Duration => Hundredths < 2 ? Source.UsualDuration : TimeSpan.FromMilliseconds(Hundredths * 10);

    public bool ClearsItsArea => Disposal == 2;

    // The standard says 3. Some encoders write 4, and browsers accept it.
    public bool RestoresWhatWasThere => Disposal is 3 or 4;
}
