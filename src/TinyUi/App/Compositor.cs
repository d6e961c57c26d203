namespace TinyUi;

/// <summary>Makes the frame for the display out of the tree's canvas: sliding in over the last screen, and shifted against burn-in.</summary>
internal sealed class Compositor
{
    private Canvas _frame = new(0, 0);
    private Canvas _leaving = new(0, 0);
    private (TimeSpan Start, TimeSpan Duration, int Direction) _slide;
    private Point _shift;

    public bool IsSliding => _slide.Direction != 0;

    public TimeSpan SlideEnd => _slide.Start + _slide.Duration;

    /// <summary>Keeps the picture that is about to be replaced. Direction 1 brings the new one in from the right.</summary>
    public void StartSlide(Canvas scene, int direction, TimeSpan now, TimeSpan duration)
    {
        if (duration > TimeSpan.Zero)
        {
            _leaving = Blank(_leaving, scene.Size);
            _leaving.Blit(scene.Pages, scene.Width, scene.Height, 0, 0, Ink.Set);
            _slide = (now, duration, direction);
        }
    }

    /// <summary>Returns null when the last frame still stands.</summary>
    public Canvas? Compose(Canvas scene, bool repainted, Size size, Point shift, TimeSpan now)
    {
        if (!repainted && !IsSliding && shift == _shift)
        {
            return null;
        }

        _shift = shift;
        _slide = now < SlideEnd && _leaving.Size == scene.Size ? _slide : default;
        if (!IsSliding && size == scene.Size)
        {
            return scene;
        }

        _frame = Blank(_frame, size);
        int x = IsSliding ? _slide.Direction * (int)Math.Round(scene.Width * (1 - Glide.Ease(now - _slide.Start, _slide.Duration))) : 0;
        _frame.Blit(scene.Pages, scene.Width, scene.Height, shift.X + x, shift.Y, Ink.Set);
        if (IsSliding)
        {
            _frame.Blit(_leaving.Pages, scene.Width, scene.Height, shift.X + x - (_slide.Direction * scene.Width), shift.Y, Ink.Set);
        }

        return _frame;
    }

    private static Canvas Blank(Canvas old, Size size)
    {
        old.Clear();
        return old.Size == size ? old : new Canvas(size.Width, size.Height);
    }
}
