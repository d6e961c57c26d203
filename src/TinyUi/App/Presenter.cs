namespace TinyUi;

/// <summary>Decides what the display is to show: the tree fitted to its size and theme, and its power.</summary>
internal sealed class Presenter(IDisplay display, WidgetTree tree)
{
    private volatile bool _isConfigured;
    private Size _size;
    private DisplayPower? _power;
    private TimeSpan _lastDrawn;

    public Compositor Compositor { get; } = new();

    public Func<Theme, Theme>? CustomizeTheme { get; set; }

    public BurnInCare? Care { get; set; }

    public TimeSpan LastInput { get; set; }

    /// <summary>When to send everything again, because the display threw.</summary>
    public TimeSpan RetryAt { get; set; } = Deadline.Never;

    public DisplayPower Power => Care?.PowerAfter(tree.Now - LastInput) ?? DisplayPower.On;

    public TimeSpan Due
    {
        get
        {
            TimeSpan care = Deadline.Earlier(RetryAt, Care?.NextChange(tree.Now, LastInput) ?? Deadline.Never);
            if (Power == DisplayPower.Asleep)
            {
                return care;
            }

            TimeSpan frame = Compositor.IsSliding ? Deadline.Earlier(_lastDrawn + Deadline.Frame, Compositor.SlideEnd)
                : tree.IsStale ? _lastDrawn + Deadline.Frame
                : Deadline.Never;
            return Deadline.Earlier(Deadline.Earlier(care, frame), tree.Changes.Due);
        }
    }

    /// <summary>Any thread may ask for the size and theme to be read again.</summary>
    public void Reconfigure() => _isConfigured = false;

    public Theme ThemeFor(Size size) => CustomizeTheme?.Invoke(Theme.For(size)) ?? Theme.For(size);

    public void Layout()
    {
        if (!_isConfigured)
        {
            _isConfigured = true;
            _size = display.Size;
            (Size size, Rectangle band) = (_size, display.ColorBand);
            if (Care?.ShiftEvery is not null)
            {
                // What lies before a band must stay out of it when shifted, too.
                size = new Size(Math.Max(0, size.Width - 1), Math.Max(0, size.Height - 1));
                band.Offset(band.X > 0 ? -1 : 0, band.Y > 0 ? -1 : 0);
            }

            tree.Configure(size, band, ThemeFor(_size));
        }

        tree.Layout();
    }

    public DisplayJob Draw()
    {
        if (RetryAt <= tree.Now)
        {
            (RetryAt, _power) = (Deadline.Never, null);
            tree.Dirty.Add(new Rectangle(Point.Empty, tree.Canvas.Size));
        }

        DisplayPower power = Power;
        Canvas? frame = null;
        if (power != DisplayPower.Asleep)
        {
            Layout();
            frame = Compositor.Compose(tree.Canvas, tree.Paint(), _size, Care?.ShiftAt(tree.Now) ?? Point.Empty, tree.Now);
        }

        DisplayJob job = new(frame, power == _power ? null : power);
        (_power, _lastDrawn) = (power, tree.Now);
        return job;
    }
}

/// <summary>What is new for the display.</summary>
internal readonly record struct DisplayJob(Canvas? Frame, DisplayPower? Power)
{
    public bool IsEmpty => Frame is null && Power is null;

    /// <summary>The frame goes first, so that waking never shows a stale picture.</summary>
    public void SendTo(IDisplay display)
    {
        if (Frame is not null)
        {
            display.Show(Frame);
        }

        if (Power is { } power)
        {
            display.SetPower(power);
        }
    }
}
