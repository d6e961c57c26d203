namespace TinyUi.Fonts;

/// <summary>Chooses a whole number near each of some real ones, so that weighted wishes about their distances are best met.</summary>
internal sealed class GridSolver(float[] ideals)
{
    private const int BeamWidth = 48, Reach = 2;

    // Each wish is filed under the last of its numbers, where it can first be judged.
    private readonly List<Wish>[] _wishes = [.. ideals.Select(_ => new List<Wish>())];

    public void Near(int index, float value, float weight) => Add(new Wish(index, -1, -1, -1, value, weight, OrMore: false));

    public void Apart(int low, int high, float distance, float weight) => Add(new Wish(high, low, -1, -1, distance, weight, OrMore: false));

    public void AtLeastApart(int low, int high, float distance, float weight) => Add(new Wish(high, low, -1, -1, distance, weight, OrMore: true));

    public void EquallyApart(int low, int high, int otherLow, int otherHigh, float weight) => Add(new Wish(high, low, otherLow, otherHigh, 0, weight, OrMore: false));

    public int[] Solve()
    {
        List<(float Cost, int[] Values)> beam = [(0, new int[ideals.Length])];
        for (int index = 0; index < ideals.Length; index++)
        {
            List<(float Cost, int Parent, int Value)> options = [];
            for (int parent = 0; parent < beam.Count; parent++)
            {
                (float sum, int[] values) = beam[parent];
                for (int step = -Reach; step <= Reach; step++)
                {
                    values[index] = (int)MathF.Round(ideals[index]) + step;
                    float cost = sum;
                    foreach (Wish wish in _wishes[index])
                    {
                        cost += wish.Cost(values);
                    }

                    options.Add((cost, parent, values[index]));
                }
            }

            options.Sort();
            List<(float, int[])> next = [];
            foreach ((float cost, int parent, int value) in options.Take(BeamWidth))
            {
                int[] values = [.. beam[parent].Values];
                values[index] = value;
                next.Add((cost, values));
            }

            beam = next;
        }

        return beam[0].Values;
    }

    private void Add(Wish wish) => _wishes[Math.Max(Math.Max(wish.A, wish.B), Math.Max(wish.C, wish.D))].Add(wish);

    // That A - B + C - D be Target. An index of -1 stands for zero.
    private readonly record struct Wish(int A, int B, int C, int D, float Target, float Weight, bool OrMore)
    {
        public float Cost(int[] values)
        {
            float error = values[A] - (B < 0 ? 0 : values[B]) + (C < 0 ? 0 : values[C] - values[D]) - Target;
            return OrMore && error > 0 ? 0 : error * error * Weight;
        }
    }
}
