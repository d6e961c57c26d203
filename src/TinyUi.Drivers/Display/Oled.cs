namespace TinyUi.Drivers;

/// <summary>
/// An OLED panel. It sends only what changed, retries after a fault and heals corruption by itself, and may be used from any thread.
/// A setting made while the bus is busy, or in a handler of a running <see cref="App"/>, does not wait: it is sent as soon as the bus is free.
/// </summary>
public sealed partial class Oled : IDisplay, IDisposable
{
    private readonly OledOptions _options;
    private readonly Lock _settingsGate = new();
    private volatile Settings _wanted;

    /// <inheritdoc/>
    public event EventHandler? GeometryChanged;

    /// <summary>Raised, on any thread, when the panel is lost, is back, or is closed. A handler's exception on a background thread comes out of the next <see cref="Show"/>.</summary>
    public event EventHandler<OledStatusEventArgs>? StatusChanged;

    /// <summary>The module that is driven.</summary>
    public Panel Panel { get; }

    /// <inheritdoc/>
    public Size Size => Orientation.Of(Panel, Rotation).FrameSize(Panel);

    /// <inheritdoc/>
    public Rectangle ColorBand => Panel.BandRows == 0 ? Rectangle.Empty : Rotation switch
    {
        Rotation.None => new Rectangle(0, 0, Panel.Width, Panel.BandRows),
        Rotation.Clockwise90 => new Rectangle(0, 0, Panel.BandRows, Panel.Width),
        Rotation.Clockwise180 => new Rectangle(0, Panel.Height - Panel.BandRows, Panel.Width, Panel.BandRows),
        _ => new Rectangle(Panel.Height - Panel.BandRows, 0, Panel.BandRows, Panel.Width),
    };

    /// <summary>Whether the panel takes what it is sent.</summary>
    public OledStatus Status => _status;

    /// <summary>What the bus threw at the latest failure, or null if it has never failed.</summary>
    public Exception? LastError => _lastError;

    /// <summary>The brightness. 0 is the dimmest and is not off.</summary>
    public byte Contrast
    {
        get => _wanted.Contrast;
        set => Change(settings => settings with { Contrast = value });
    }

    /// <summary>Whether lit and dark are swapped.</summary>
    public bool IsInverted
    {
        get => _wanted.IsInverted;
        set => Change(settings => settings with { IsInverted = value });
    }

    /// <summary>How the picture is turned. If that changes <see cref="Size"/>, the old picture stays until a frame of the new size comes.</summary>
    public Rotation Rotation
    {
        get => _wanted.Rotation;
        set
        {
            OledOptions.Checked(value);
            Settings before = Change(settings => settings with { Rotation = value, HasTurned = settings.HasTurned || (value - settings.Rotation) % 180 != 0 });
            if (before.Rotation != value)
            {
                GeometryChanged?.Invoke(this, EventArgs.Empty);
            }
        }
    }

    /// <summary>What <see cref="SetPower"/> last asked for.</summary>
    public DisplayPower Power => _wanted.Power;

    /// <summary>Dims the panel, puts it to sleep or wakes it. Waking takes 100 ms, for the supply to settle.</summary>
    public void SetPower(DisplayPower power)
    {
        if (!Enum.IsDefined(power))
        {
            throw new ArgumentOutOfRangeException(nameof(power), power, "There is no such power state.");
        }

        Change(settings => settings with { Power = power });
    }

    /// <summary>Sends what differs from the last frame, and returns when that is done. A bus failure changes <see cref="Status"/> and does not throw.</summary>
    /// <exception cref="ArgumentException">The frame is not of the display's <see cref="Size"/>. One drawn before a rotation is dropped.</exception>
    /// <exception cref="ObjectDisposedException">The display is disposed.</exception>
    public void Show(Canvas frame)
    {
        ArgumentNullException.ThrowIfNull(frame);
        lock (_busGate)
        {
            ObjectDisposedException.ThrowIf(_status == OledStatus.Closed, this);
            Settings settings = _wanted;
            Orientation orientation = Orientation.Of(Panel, settings.Rotation);
            Size size = orientation.FrameSize(Panel);
            if (frame.Size == size)
            {
                _metrics.CountFrame();
                frame.Pages.CopyTo(_frame);
                _frameOrientation = orientation;
                Send();
            }
            else if (!settings.HasTurned || frame.Size != new Size(size.Height, size.Width))
            {
                throw new ArgumentException($"The frame is {frame.Width}x{frame.Height}, but the display is {size.Width}x{size.Height}.", nameof(frame));
            }
        }

        CatchUp();
        ThrowHandlerFailure();
    }

    private Settings Change(Func<Settings, Settings> change)
    {
        ObjectDisposedException.ThrowIf(_status == OledStatus.Closed, this);
        Settings before;
        lock (_settingsGate)
        {
            before = _wanted;
            _wanted = change(before);
        }

        if (App.IsInputThread)
        {
            ThreadPool.UnsafeQueueUserWorkItem(display => display.CatchUpInBackground(), this, preferLocal: false);
        }
        else
        {
            CatchUp();
        }

        return before;
    }

    private sealed record Settings(Rotation Rotation, byte Contrast, bool IsInverted = false, DisplayPower Power = DisplayPower.On, bool HasTurned = false);
}
