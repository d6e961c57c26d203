namespace TinyUi.Imaging;

/// <summary>Undoes GIF's compression.</summary>
internal sealed class LzwUnpacker
{
    private const int MaxCodes = 4096;

    // Every code stands for a run of pixels that is already in the output.
    private readonly (int Start, int Length)[] _runs = new (int, int)[MaxCodes];

    /// <summary>Returns how many pixels came out before the data ended or stopped making sense.</summary>
    public int Unpack(ReadOnlySpan<byte> packed, int indexBits, Span<byte> pixels)
    {
        int clear = 1 << indexBits, end = clear + 1, nextCode = end + 1, codeBits = indexBits + 1;
        int bits = 0, bitCount = 0, read = 0, written = 0, lastLength = 0;
        while (written < pixels.Length)
        {
            for (; bitCount < codeBits && read < packed.Length; bitCount += 8)
            {
                bits |= packed[read++] << bitCount;
            }

            int code = bits & ((1 << codeBits) - 1);
            (bits, bitCount) = (bits >> codeBits, bitCount - codeBits);
            if (bitCount >= 0 && code == clear)
            {
                (nextCode, codeBits, lastLength) = (end + 1, indexBits + 1, 0);
                continue;
            }

            if (lastLength > 0 && nextCode < MaxCodes)
            {
                _runs[nextCode++] = (written - lastLength, lastLength + 1);
            }

            if (bitCount < 0 || code == end || code >= nextCode)
            {
                break;
            }

            // One pixel at a time, because the newest run ends with the pixel that it starts to write.
            lastLength = code < clear ? 1 : Math.Min(_runs[code].Length, pixels.Length - written);
            for (int i = 0; i < lastLength; i++)
            {
                pixels[written++] = code < clear ? (byte)code : pixels[_runs[code].Start + i];
            }

            codeBits += nextCode >= 1 << codeBits && nextCode < MaxCodes ? 1 : 0;
        }

        return written;
    }
}
