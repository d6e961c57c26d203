using TinyUi.Drivers;

namespace TinyUi.Benchmarks;

/// <summary>A screen on the real 128x64 driver with its default settings, over a bus that does nothing.</summary>
internal sealed class Rig : IDisposable
{
    private readonly NullI2cDevice _bus = new();
    private readonly ManualInput _input = new();
    private readonly Oled _display;
    private readonly App _app;

    public Rig(Widget screen)
    {
        _display = Oled.FromI2c(Panels.Ssd1306_128x64, _bus);
        _app = new App(_display, _input);
        _app.Push(screen);
        _app.Update();
    }

    /// <summary>Draws and sends. A frame that sends nothing would make a benchmark meaningless, so it throws.</summary>
    public void Frame()
    {
        long before = _bus.Bytes;
        _app.Update();
        if (_bus.Bytes == before)
        {
            throw new InvalidOperationException("The frame changed nothing.");
        }
    }

    public void Tap(Key key)
    {
        _input.Press(key);
        Frame();
    }

    public void Dispose()
    {
        _display.Dispose();
        _bus.Dispose();
    }
}
