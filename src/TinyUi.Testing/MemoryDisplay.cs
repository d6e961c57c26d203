namespace TinyUi.Testing;

/// <summary>Stands in for a size that no known panel has.</summary>
internal sealed class MemoryDisplay(Size size) : IDisplay
{
    private Bitmap _frame = new Canvas(size.Width, size.Height).ToBitmap();
    private DisplayPower _power;

    public Size Size => size;

    public Bitmap Picture => _power == DisplayPower.Asleep ? new Canvas(size.Width, size.Height).ToBitmap() : _frame;

    public void Show(Canvas frame) => _frame = frame.ToBitmap();

    public void SetPower(DisplayPower power) => _power = power;
}
