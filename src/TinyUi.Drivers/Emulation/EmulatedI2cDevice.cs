using System.Device.I2c;

namespace TinyUi.Drivers;

/// <summary>One address on the I2C bus of an emulated panel.</summary>
internal sealed class EmulatedI2cDevice(EmulatedPanel panel, int address) : I2cDevice, IVirtualDelay
{
    // Each has a bus of its own, so that a paced panel does not hold up the others.
    private static int _lastBusId = 100;

    public override I2cConnectionSettings ConnectionSettings { get; } = new(Interlocked.Increment(ref _lastBusId), address);

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        if (address != panel.Address)
        {
            throw new IOException("The address was not acknowledged.");
        }

        panel.Receive(buffer, isData: false);
    }

    public override void Read(Span<byte> buffer) => throw new NotSupportedException("The emulated panel is write-only.");

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => Read(readBuffer);

    public void Wait(int milliseconds) => panel.Wait(milliseconds);
}
