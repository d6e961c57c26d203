using System.Device.I2c;

namespace TinyUi.Benchmarks;

/// <summary>A bus that takes no time, and counts what it is given.</summary>
internal sealed class NullI2cDevice : I2cDevice
{
    public long Bytes { get; private set; }

    public override I2cConnectionSettings ConnectionSettings { get; } = new(1, 0x3C);

    public override void Write(ReadOnlySpan<byte> buffer) => Bytes += buffer.Length;

    public override void Read(Span<byte> buffer) => buffer.Clear();

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => readBuffer.Clear();
}
