namespace TinyUi;

/// <summary>Items that are made from the elements of a list. The list is fetched once a refresh, so another thread may replace it.</summary>
internal sealed class MappedItems<T>(Func<IReadOnlyList<T>> list, Func<T, MenuItem> itemFor) : GeneratedItems
{
    // How far an element is looked for, which bounds the cost of a change to a long list.
    private const int Reach = 10_000;

    private IReadOnlyList<T>? _elements;

    public override int Total => Fetch().Count;

    protected override int Reload() => (_elements = Fetch()).Count;

    protected override Made Create(int index)
    {
        // A list may have been shortened in place, with the refresh still to come.
        IReadOnlyList<T> elements = index < _elements?.Count ? _elements : Fetch();
        return index < elements.Count ? new Made(index, itemFor(elements[index]), elements[index]) : new Made(index, new HeadingItem(null));
    }

    protected override int? Find(Made made)
    {
        int furthest = Math.Min(Reach, Math.Max(made.Index, Count));
        for (int distance = 0; distance <= furthest; distance++)
        {
            foreach (int index in (ReadOnlySpan<int>)[made.Index + distance, made.Index - distance])
            {
                if ((uint)index < (uint)Count && Equals(_elements![index], made.Element))
                {
                    return index;
                }
            }
        }

        return null;
    }

    private IReadOnlyList<T> Fetch() => list() ?? [];
}
