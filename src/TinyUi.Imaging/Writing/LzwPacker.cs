using System.Runtime.InteropServices;

namespace TinyUi.Imaging;

/// <summary>GIF's compression, for pixels of eight colours.</summary>
internal sealed class LzwPacker
{
    public const byte IndexBits = 3;

    private const int Clear = 1 << IndexBits, End = Clear + 1, MaxCodes = 4096;

    // For each known run and next pixel, the code of the longer run, or 0.
    private readonly ushort[] _longer = new ushort[MaxCodes << IndexBits];
    private readonly List<byte> _packed = [];
    private int _run, _nextCode, _codeBits, _bits, _bitCount;

    public void Start()
    {
        _packed.Clear();
        (_run, _bits, _bitCount) = (-1, 0, 0);
        Forget();
        Emit(Clear);
    }

    public void Add(byte pixel)
    {
        if (_run < 0)
        {
            _run = pixel;
            return;
        }

        ref ushort longer = ref _longer[(_run << IndexBits) | pixel];
        if (longer != 0)
        {
            _run = longer;
            return;
        }

        Emit(_run);
        _run = pixel;
        if (_nextCode < MaxCodes)
        {
            longer = (ushort)_nextCode++;
        }
        else
        {
            Emit(Clear);
            Forget();
        }
    }

    public ReadOnlySpan<byte> Finish()
    {
        Emit(_run);
        Emit(End);
        if (_bitCount > 0)
        {
            _packed.Add((byte)_bits);
        }

        return CollectionsMarshal.AsSpan(_packed);
    }

    private void Forget()
    {
        Array.Clear(_longer);
        (_nextCode, _codeBits) = (End + 1, IndexBits + 1);
    }

    private void Emit(int code)
    {
        _bits |= code << _bitCount;
        for (_bitCount += _codeBits; _bitCount >= 8; _bitCount -= 8, _bits >>= 8)
        {
            _packed.Add((byte)_bits);
        }

        if (_nextCode == 1 << _codeBits && _nextCode < MaxCodes)
        {
            _codeBits++;
        }
    }
}
