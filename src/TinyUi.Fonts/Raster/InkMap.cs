using System.Numerics;

namespace TinyUi.Fonts;

/// <summary>An outline sampled 8 by 8 times in each pixel, to judge pixels by.</summary>
internal sealed class InkMap
{
    private const int Fine = 8;

    private static readonly int[] FromCentre =
        [.. Enumerable.Range(0, Fine * Fine).OrderBy(i => Vector2.DistanceSquared(new Vector2(i % Fine, i / Fine), new Vector2((Fine - 1) / 2f)))];

    // A bit for each sample of a pixel.
    private readonly ulong[,] _samples;
    private ulong[,]? _counters;

    public InkMap(Outline outline, int width, int height)
    {
        _samples = new ulong[width, height];
        for (int y = 0; y < height * Fine; y++)
        {
            foreach ((float start, float end) in outline.Spans(0, (y + 0.5f) / Fine))
            {
                for (int x = (int)((start * Fine) + 0.5f); x < Math.Min((int)((end * Fine) + 0.5f), width * Fine); x++)
                {
                    _samples[x / Fine, y / Fine] |= Bit(x, y);
                }
            }
        }
    }

    /// <summary>The share of a pixel that is ink.</summary>
    public float Coverage(int x, int y) => (float)BitOperations.PopCount(_samples[x, y]) / (Fine * Fine);

    public bool ReachesCorner(int x, int y, bool right, bool top) => (_samples[x, y] & (0x0303UL << ((right ? Fine - 2 : 0) + (top ? (Fine - 2) * Fine : 0)))) != 0;

    /// <summary>Whether part of a pixel lies in a space that the ink encloses, as inside an o.</summary>
    public bool IsInCounter(int x, int y) => (uint)x < _samples.GetLength(0) && (uint)y < _samples.GetLength(1) && (_counters ??= FindCounters())[x, y] != 0;

    /// <summary>Whether ink leads from the middle of one pixel to that of a neighbour, with no long way round.</summary>
    public bool Joins(int x, int y, int otherX, int otherY)
    {
        const int Margin = Fine / 2;
        if (Middle(x, y) is not { } start || Middle(otherX, otherY) is not { } goal)
        {
            return true;
        }

        (int left, int right) = ((Math.Min(x, otherX) * Fine) - Margin, ((Math.Max(x, otherX) + 1) * Fine) + Margin);
        (int bottom, int top) = ((Math.Min(y, otherY) * Fine) - Margin, ((Math.Max(y, otherY) + 1) * Fine) + Margin);
        bool[,] seen = new bool[right - left, top - bottom];
        Queue<(int X, int Y)> open = new([start]);
        while (open.TryDequeue(out (int X, int Y) at))
        {
            if (at == goal)
            {
                return true;
            }

            for (int near = 0; near < 9; near++)
            {
                (int nextX, int nextY) = (at.X + (near % 3) - 1, at.Y + (near / 3) - 1);
                if (nextX >= left && nextX < right && nextY >= bottom && nextY < top && !seen[nextX - left, nextY - bottom] && IsInk(nextX, nextY))
                {
                    seen[nextX - left, nextY - bottom] = true;
                    open.Enqueue((nextX, nextY));
                }
            }
        }

        return false;
    }

    private static ulong Bit(int x, int y) => 1UL << ((y % Fine * Fine) + (x % Fine));

    private bool IsInk(int x, int y) =>
        x >= 0 && y >= 0 && x / Fine < _samples.GetLength(0) && y / Fine < _samples.GetLength(1) && (_samples[x / Fine, y / Fine] & Bit(x, y)) != 0;

    // What stays dark after a flood from outside.
    private ulong[,] FindCounters()
    {
        (int width, int height) = (_samples.GetLength(0) * Fine, _samples.GetLength(1) * Fine);
        ulong[,] dry = new ulong[width / Fine, height / Fine];
        Stack<(int X, int Y)> open = new([.. Enumerable.Range(0, width).SelectMany(x => new[] { (x, 0), (x, height - 1) }), .. Enumerable.Range(0, height).SelectMany(y => new[] { (0, y), (width - 1, y) })]);
        for (int at = 0; at < dry.Length; at++)
        {
            (int x, int y) = Math.DivRem(at, height / Fine);
            dry[x, y] = ~_samples[x, y];
        }

        while (open.TryPop(out (int X, int Y) at))
        {
            if ((uint)at.X < width && (uint)at.Y < height && (dry[at.X / Fine, at.Y / Fine] & Bit(at.X, at.Y)) != 0)
            {
                dry[at.X / Fine, at.Y / Fine] &= ~Bit(at.X, at.Y);
                open.Push((at.X + 1, at.Y));
                open.Push((at.X - 1, at.Y));
                open.Push((at.X, at.Y + 1));
                open.Push((at.X, at.Y - 1));
            }
        }

        return dry;
    }

    // The sample of ink that is nearest to a pixel's centre.
    private (int X, int Y)? Middle(int x, int y)
    {
        int index = Array.FindIndex(FromCentre, sample => (_samples[x, y] >> sample & 1) != 0);
        return index < 0 ? null : ((x * Fine) + (FromCentre[index] % Fine), (y * Fine) + (FromCentre[index] / Fine));
    }
}
