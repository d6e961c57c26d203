using System.Device.Spi;

namespace TinyUi.Drivers;

/// <summary>The SPI bus of an emulated panel.</summary>
internal sealed class EmulatedSpiDevice(EmulatedPanel panel, EmulatedGpio gpio) : SpiDevice, IVirtualDelay
{
    public override SpiConnectionSettings ConnectionSettings { get; } = new(0, 0);

    public override void Write(ReadOnlySpan<byte> buffer) => panel.Receive(buffer, gpio.IsData);

    public override void Read(Span<byte> buffer) => throw new NotSupportedException("The panel's SPI is write-only.");

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => Read(readBuffer);

    public void Wait(int milliseconds) => panel.Wait(milliseconds);
}
