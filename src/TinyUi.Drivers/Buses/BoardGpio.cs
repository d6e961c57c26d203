using System.Device.Gpio;

namespace TinyUi.Drivers;

/// <summary>A share in the board's own controller. There is one for all panels, since a line can be claimed only once.</summary>
internal sealed class BoardGpio : IDisposable
{
    private static readonly Lock Gate = new();
    private static GpioController? _shared;
    private static int _users;

    public BoardGpio()
    {
        lock (Gate)
        {
            Controller = _shared ??= new GpioController();
            _users++;
        }
    }

    public GpioController Controller { get; }

    public void Dispose()
    {
        lock (Gate)
        {
            if (--_users == 0)
            {
                _shared = null;
                Controller.Dispose();
            }
        }
    }
}
