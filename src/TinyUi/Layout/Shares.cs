namespace TinyUi;

/// <summary>Deals out room by weight, so that the parts add up to exactly the whole.</summary>
internal struct Shares(int room, long weights)
{
    private int _room = Math.Max(room, 0);
    private long _weights = weights;

    public int Take(int weight)
    {
        int share = (int)((long)_room * weight / _weights);
        _room -= share;
        _weights -= weight;
        return share;
    }
}
