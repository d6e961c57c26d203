namespace TinyUi;

/// <summary>Items that are made from their index. Only its label tells that one is still the same.</summary>
internal sealed class IndexedItems(Func<int> count, Func<int, MenuItem> itemAt) : GeneratedItems
{
    public override int Total => Math.Clamp(count(), 0, int.MaxValue - 1);

    protected override int Reload() => Total;

    protected override Made Create(int index) => new(index, itemAt(index));

    protected override int? Find(Made made) => made.Index < Count && (!made.Item.IsInUse || Make(made.Index).Item.Label == made.Item.Label) ? made.Index : null;
}
