using System.Device.I2c;
using TinyUi.Drivers;

namespace TinyUi.Iot;

/// <summary>Stands where the binding expects its I2C device, and turns the commands and data that it writes into frames and settings.</summary>
internal sealed class VirtualSsd1306(Oled oled) : I2cDevice
{
    private const int Horizontal = 0, Vertical = 1;

    // Square, so that it holds a frame in any rotation.
    private readonly int _side = Math.Max(128, Math.Max(oled.Size.Width, oled.Size.Height));
    private byte[] _ram = [];
    private int _mode;
    private (int First, int Last) _columns, _pages;
    private int _column, _page;

    public override I2cConnectionSettings ConnectionSettings { get; } = new(1, 0x3C);

    public Oled Oled => oled;

    /// <summary>Starts to listen. What the binding's constructor wrote before is its set-up for a 128x32 panel.</summary>
    public void Open() => (_ram, _columns, _pages) = (new byte[_side * ((_side + 7) / 8)], (0, oled.Size.Width - 1), (0, (oled.Size.Height - 1) / 8));

    /// <summary>Replaces the whole picture, and moves the pointer to the start of the window.</summary>
    public void Draw(Func<int, int, bool> isLit)
    {
        Array.Clear(_ram);
        Size size = oled.Size;
        for (int y = 0; y < size.Height; y++)
        {
            for (int x = 0; x < size.Width; x++)
            {
                _ram[(y / 8 * _side) + x] |= (byte)(isLit(x, y) ? 1 << (y % 8) : 0);
            }
        }

        (_column, _page) = (_columns.First, _pages.First);
        Show();
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        // The binding writes a control byte and then one whole command, or data.
        if (_ram.Length == 0 || buffer.Length < 2)
        {
            return;
        }

        if (buffer[0] == 0x40)
        {
            Store(buffer[1..]);
        }
        else
        {
            Run(buffer[1..]);
        }
    }

    public override void Read(Span<byte> buffer) => throw new NotSupportedException("The panel cannot be read.");

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => Read(readBuffer);

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            oled.Dispose();
        }

        base.Dispose(disposing);
    }

    // Commands that are not here set up the glass, which the Panel describes and the driver looks after.
    private void Run(ReadOnlySpan<byte> command)
    {
        switch (command)
        {
            case [<= 0x0F and var low]:
                _column = (_column & 0xF0) | low;
                break;
            case [<= 0x1F and var high]:
                _column = (_column & 0x0F) | ((high & 0x0F) << 4);
                break;
            case [0x20, var mode]:
                _mode = mode;
                break;
            case [0x21, var first, var last]:
                (_columns, _column) = ((first, last), first);
                break;
            case [0x22, var first, var last]:
                (_pages, _page) = ((first, last), first);
                break;
            case [>= 0xB0 and <= 0xB7 and var page]:
                _page = page & 7;
                break;
            case [0x81, var contrast]:
                oled.Contrast = contrast;
                break;
            case [0xA6 or 0xA7]:
                oled.IsInverted = command[0] == 0xA7;
                break;
            case [0xAE or 0xAF]:
                oled.SetPower(command[0] == 0xAF ? DisplayPower.On : DisplayPower.Asleep);
                break;
            case [0x2F or 0xA5 or (> 0x40 and <= 0x7F)]:
                throw new NotSupportedException("Hardware scrolling, a start line and EntireDisplayOn are not passed to the panel. Draw the picture that you want; only its changes are sent.");
        }
    }

    private void Store(ReadOnlySpan<byte> data)
    {
        foreach (byte column in data)
        {
            if (_column < _side && (_page * _side) + _column < _ram.Length)
            {
                _ram[(_page * _side) + _column] = column;
            }

            _ = _mode switch
            {
                Horizontal => Wraps(ref _column, _columns) && Wraps(ref _page, _pages),
                Vertical => Wraps(ref _page, _pages) && Wraps(ref _column, _columns),
                _ => Wraps(ref _column, (0, _side - 1)),
            };
        }

        Show();
    }

    private static bool Wraps(ref int position, (int First, int Last) range)
    {
        bool wraps = position >= range.Last;
        position = wraps ? range.First : position + 1;
        return wraps;
    }

    private void Show()
    {
        Size size = oled.Size;
        Canvas frame = new(size.Width, size.Height);
        frame.DrawBitmap(new Bitmap(_side, _ram.Length / _side * 8, _ram), 0, 0);
        oled.Show(frame);
    }
}
