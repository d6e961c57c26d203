namespace TinyUi;

/// <summary>Unchanging pictures of one size, and how long each shows. <see cref="AnimatedIcon"/> plays them.</summary>
public sealed class AnimatedBitmap
{
    // When each frame ends, in ticks from the start.
    private readonly long[] _ends;

    /// <summary>Copies a list of frames.</summary>
    /// <param name="frames">The pictures, and how long each shows.</param>
    /// <param name="plays">How many times to play before resting on the last frame. Null is for ever.</param>
    /// <exception cref="ArgumentException">There are no frames, they differ in size, or a duration or <paramref name="plays"/> is not positive.</exception>
    public AnimatedBitmap(IEnumerable<(Bitmap Picture, TimeSpan Duration)> frames, int? plays = null)
    {
        ArgumentNullException.ThrowIfNull(frames);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(plays ?? 1, nameof(plays));
        (Frames, Plays) = ([.. frames], plays);
        _ends = Frames.Count > 0 ? new long[Frames.Count] : throw new ArgumentException("An animation needs at least one frame.", nameof(frames));
        for (int i = 0; i < _ends.Length; i++)
        {
            (Bitmap picture, TimeSpan duration) = Frames[i];
            string? fault = picture is null ? "has no picture"
                : picture.Size != Size ? $"is {picture.Width}x{picture.Height}, but frame 1 is {Size.Width}x{Size.Height}"
                : duration <= TimeSpan.Zero ? "must last for some time"
                : null;
            Duration = fault is null ? Deadline.After(Duration, duration) : throw new ArgumentException($"Frame {i + 1} {fault}.", nameof(frames));
            _ends[i] = Duration.Ticks;
        }
    }

    /// <summary>The pictures, and how long each shows.</summary>
    public IReadOnlyList<(Bitmap Picture, TimeSpan Duration)> Frames { get; }

    /// <summary>How many times it plays before it rests on the last frame. Null is for ever.</summary>
    public int? Plays { get; }

    /// <summary>The width and height of every frame.</summary>
    public Size Size => Frames[0].Picture.Size;

    /// <summary>The length of one play.</summary>
    public TimeSpan Duration { get; }

    /// <summary>The picture that is due at a time from the start, and how much longer it stays; null if for good.</summary>
    internal (Bitmap Picture, TimeSpan? Left) At(TimeSpan elapsed)
    {
        (long play, long within) = Math.DivRem(elapsed.Ticks, Duration.Ticks);
        int found = Array.BinarySearch(_ends, within), index = found < 0 ? ~found : found + 1;
        return _ends.Length == 1 || play >= Plays || (play + 1 == Plays && index == _ends.Length - 1)
            ? (Frames[^1].Picture, null)
            : (Frames[index].Picture, TimeSpan.FromTicks(_ends[index] - within));
    }
}
