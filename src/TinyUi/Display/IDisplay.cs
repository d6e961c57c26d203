namespace TinyUi;

/// <summary>Something that shows frames. Only <see cref="Size"/> and <see cref="Show"/> need implementing.</summary>
public interface IDisplay
{
    /// <summary>Raised, on any thread, when <see cref="Size"/> or <see cref="ColorBand"/> has changed, as by a rotation.</summary>
    event EventHandler? GeometryChanged
    {
        add { }
        remove { }
    }

    /// <summary>The size of a frame, in pixels.</summary>
    Size Size { get; }

    /// <summary>The part of a frame that two-colour glass shows in its second colour. Empty on other glass.</summary>
    Rectangle ColorBand => Rectangle.Empty;

    /// <summary>Shows a frame. The canvas is reused, so a display copies what it wants to keep.</summary>
    void Show(Canvas frame);

    /// <summary>Dims the display, puts it to sleep or wakes it. The picture is kept.</summary>
    void SetPower(DisplayPower power)
    {
    }
}
