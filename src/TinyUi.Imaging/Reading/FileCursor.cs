using System.Drawing;

namespace TinyUi.Imaging;

/// <summary>Steps through the bytes of a file, and says where it was when something is wrong.</summary>
internal sealed class FileCursor(ArraySegment<byte> bytes, string name)
{
    public ArraySegment<byte> Bytes => bytes;

    public string Name => name;

    public int At { get; set; }

    public ReadOnlySpan<byte> Rest => bytes.AsSpan(At);

    public ArraySegment<byte> Take(long count, string part)
    {
        if (count > Rest.Length)
        {
            throw Error(bytes.Count, $"the file is cut short in {part}");
        }

        At += (int)count;
        return bytes.Slice(At - (int)count, (int)count);
    }

    public byte TakeByte(string part) => Take(1, part)[0];

    public Size CheckSize(int at, long width, long height) => Limits.CheckSize(width, height, name, $"byte {at}");

    public InvalidDataException Error(int at, string cause, Exception? inner = null) => new($"{name}, byte {at}: {cause}.", inner);
}
