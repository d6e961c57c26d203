using Iot.Device.Graphics;
using Iot.Device.Ssd13xx;

namespace TinyUi.Iot;

/// <summary>Any <see cref="GraphicDisplay"/> of the bindings as an app's display. It uses an image factory if one is registered.</summary>
public sealed class IotDisplay : IDisplay, IDisposable
{
    private readonly Lock _gate = new();
    private readonly GraphicDisplay _display;
    private readonly BitmapImage _image;
    private Bitmap? _frame;
    private bool _wantsSleep;
    private bool _needsWaking = true;
    private bool _isDisposed;

    /// <summary>Wraps a display, which stays yours to dispose.</summary>
    public IotDisplay(GraphicDisplay display)
    {
        ArgumentNullException.ThrowIfNull(display);
        (_display, Size) = (display, new Size(display.ScreenWidth, display.ScreenHeight));
        try
        {
            _image = display.GetBackBufferCompatibleImage();
        }
        catch (InvalidOperationException) when (PlainFormatOf(display) is { } format)
        {
            // Nothing else tells that no image factory is registered.
            _image = new PlainImage(Size.Width, Size.Height, format);
        }
    }

    /// <inheritdoc/>
    public Size Size { get; }

    /// <summary>The colour of lit pixels: white by default.</summary>
    public Color Foreground { get; init; } = Color.White;

    /// <summary>The colour of the other pixels: black by default.</summary>
    public Color Background { get; init; } = Color.Black;

    /// <summary>Draws a whole frame. What the binding throws is passed on.</summary>
    /// <exception cref="ArgumentException">The frame is not of the display's <see cref="Size"/>.</exception>
    public void Show(Canvas frame)
    {
        ArgumentNullException.ThrowIfNull(frame);
        if (frame.Size != Size)
        {
            throw new ArgumentException($"The frame is {frame.Width}x{frame.Height}, but the display is {Size.Width}x{Size.Height}.", nameof(frame));
        }

        lock (_gate)
        {
            ObjectDisposedException.ThrowIf(_isDisposed, this);
            _frame = frame.ToBitmap();
            if (!_wantsSleep)
            {
                Refresh();
            }
        }
    }

    /// <summary>Sleep switches an <see cref="Ssd13xx"/> off, and fills another display with the background. The bindings have no common way to dim.</summary>
    public void SetPower(DisplayPower power)
    {
        lock (_gate)
        {
            ObjectDisposedException.ThrowIf(_isDisposed, this);
            _wantsSleep = power == DisplayPower.Asleep;
            if (_wantsSleep)
            {
                Sleep();
            }
            else if (_needsWaking)
            {
                Refresh();
            }
        }
    }

    /// <summary>Frees the image that carries the frames.</summary>
    public void Dispose()
    {
        lock (_gate)
        {
            _isDisposed = true;
            _image.Dispose();
        }
    }

    private static PixelFormat? PlainFormatOf(GraphicDisplay display) =>
        display.CanConvertFromPixelFormat(PixelFormat.Format32bppArgb) ? PixelFormat.Format32bppArgb
        : display.CanConvertFromPixelFormat(PixelFormat.Format32bppXrgb) ? PixelFormat.Format32bppXrgb : null;

    private void Sleep()
    {
        _needsWaking = true;
        if (_display is Ssd13xx oled)
        {
            oled.EnableDisplay(false);
        }
        else
        {
            Draw(null);
        }
    }

    // A wake that fails is tried again with the next frame.
    private void Refresh()
    {
        Draw(_frame);
        if (_needsWaking)
        {
            (_display as Ssd13xx)?.EnableDisplay(true);
            _needsWaking = false;
        }
    }

    private void Draw(Bitmap? frame)
    {
        for (int y = 0; y < Size.Height; y++)
        {
            for (int x = 0; x < Size.Width; x++)
            {
                _image.SetPixel(x, y, frame?[x, y] == true ? Foreground : Background);
            }
        }

        _display.DrawBitmap(_image);
    }
}
