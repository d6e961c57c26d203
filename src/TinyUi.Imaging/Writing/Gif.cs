namespace TinyUi.Imaging;

/// <summary>Writes GIF animations.</summary>
public static class Gif
{
    // Browsers slow a frame of under two hundredths of a second to ten.
    private const int ShortestDelay = 2;

    /// <summary>
    /// Writes an animation that repeats for ever: white on black at its own size, or enlarged to look like the glass.
    /// Frames are written as they come, so a long recording takes no more memory than a short one.
    /// </summary>
    /// <param name="stream">Where to write. It is left open.</param>
    /// <param name="frames">
    /// Pictures of one size, and how long each shows. GIF counts in hundredths of a second and plays at most 50 frames a second,
    /// so faster frames are left out and the whole keeps its length.
    /// </param>
    /// <param name="look">How to enlarge the pictures.</param>
    /// <exception cref="ArgumentException">There are no frames, they differ in size, are empty or too large, or a duration is negative.</exception>
    public static void Write(Stream stream, IEnumerable<(Bitmap Picture, TimeSpan Duration)> frames, GlassLook? look = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(frames);
        GifWriter? writer = null;
        Bitmap? waiting = null;
        TimeSpan elapsed = TimeSpan.Zero;
        long written = 0, number = 0;
        foreach ((Bitmap picture, TimeSpan duration) in frames)
        {
            number++;
            string? fault = picture is null ? "has no picture"
                : duration < TimeSpan.Zero ? "has a negative duration"
                : waiting is not null && picture.Size != waiting.Size ? $"is {picture.Width}x{picture.Height}, but frame 1 is {waiting.Width}x{waiting.Height}"
                : null;
            if (fault is not null)
            {
                throw new ArgumentException($"Frame {number} {fault}.", nameof(frames));
            }

            writer ??= new GifWriter(stream, new GlassPainter(picture!.Size, look, nameof(frames)), nameof(frames));
            long delay = Hundredths(elapsed) - written;
            if (waiting is not null && delay >= ShortestDelay && !waiting.Pages.SequenceEqual(picture!.Pages))
            {
                writer.Add(waiting, delay);
                written += delay;
            }

            (waiting, elapsed) = (picture, elapsed + duration);
        }

        if (writer is null)
        {
            throw new ArgumentException("A GIF needs at least one frame.", nameof(frames));
        }

        writer.Add(waiting!, Math.Max(Hundredths(elapsed) - written, ShortestDelay));
        writer.Finish();
    }

    private static long Hundredths(TimeSpan time) => (long)Math.Round(time.TotalMilliseconds / 10, MidpointRounding.AwayFromZero);
}
