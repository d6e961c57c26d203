namespace TinyUi.Tests;

/// <summary>Keeps what it is sent, and can hold a frame on its "bus" until a test lets it go.</summary>
internal sealed class SpyDisplay(int width = 128, int height = 64) : IDisplay
{
    public Size Size => new(width, height);

    public Action BeforeShow { get; set; }

    public System.Collections.Concurrent.BlockingCollection<Bitmap> Frames { get; } = [];

    public List<DisplayPower> Powers { get; } = [];

    public Bitmap NextFrame() => Frames.TryTake(out Bitmap frame, TimeSpan.FromSeconds(60)) ? frame : throw new TimeoutException("No frame came.");

    public void Show(Canvas frame)
    {
        BeforeShow?.Invoke();
        Frames.Add(frame.ToBitmap());
    }

    public void SetPower(DisplayPower power) => Powers.Add(power);
}
