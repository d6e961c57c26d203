namespace TinyUi.Drivers;

/// <summary>A device with no real supply to wait for. It is told of each wait, and nothing sleeps.</summary>
internal interface IVirtualDelay
{
    void Wait(int milliseconds);
}
