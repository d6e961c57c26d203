using SixLabors.ImageSharp.PixelFormats;
using Size = System.Drawing.Size;

namespace TinyUi.Imaging;

/// <summary>A file whose structure and size have been checked, and whose pixels are not yet decoded.</summary>
/// <param name="Size">The size as stored, before any turn.</param>
/// <param name="Frames">Decodes grey and opacity, row after row. A frame is valid until the next is asked for.</param>
internal sealed record Source(Size Size, IEnumerable<La16[]> Frames)
{
    /// <summary>How long a frame shows when its file does not say.</summary>
    public static readonly TimeSpan UsualDuration = TimeSpan.FromMilliseconds(100);

    public IReadOnlyList<TimeSpan> Durations { get; init; } = [UsualDuration];

    public int? Plays { get; init; }

    /// <summary>As EXIF numbers them, from 1 to 8.</summary>
    public int Orientation { get; init; } = 1;

    public bool IsOnItsSide => Orientation >= 5;
}
