using Iot.Device.Graphics;
using Iot.Device.Ssd13xx;
using TinyUi.Drivers;

namespace TinyUi.Iot;

/// <summary>
/// An <see cref="Oled"/> of any controller, size and bus as the bindings' <see cref="Ssd1306"/>, and so as a <see cref="GraphicDisplay"/>.
/// Code written for that class draws on the whole panel, and only what changed is sent.
/// </summary>
public sealed class OledSsd1306 : Ssd1306
{
    // Null while the base constructor runs.
    private readonly VirtualSsd1306? _chip;

    /// <summary>Takes over a display. As the binding does with its I2C device, disposing this disposes the display.</summary>
    public OledSsd1306(Oled display)
        : this(new VirtualSsd1306(display ?? throw new ArgumentNullException(nameof(display))))
    {
    }

    private OledSsd1306(VirtualSsd1306 chip)
        : base(chip, chip.Oled.Size.Width, chip.Oled.Size.Height)
    {
        chip.Open();
        _chip = chip;
    }

    /// <inheritdoc/>
    public override int ScreenWidth => _chip?.Oled.Size.Width ?? base.ScreenWidth;

    /// <inheritdoc/>
    public override int ScreenHeight => _chip?.Oled.Size.Height ?? base.ScreenHeight;

    /// <summary>Darkens the whole panel.</summary>
    public override void ClearScreen() => _chip?.Draw((_, _) => false);

    /// <summary>Shows an image of any size at the top left. Pixels above <see cref="Ssd13xx.BrightnessThreshold"/> are lit, and the rest of the panel is dark.</summary>
    public override void DrawBitmap(BitmapImage image)
    {
        ArgumentNullException.ThrowIfNull(image);
        _chip?.Draw((x, y) => x < image.Width && y < image.Height && image[x, y].GetBrightness() > BrightnessThreshold);
    }
}
