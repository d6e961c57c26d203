using Microsoft.Extensions.Time.Testing;
using static TinyUi.Imaging.Tests.Samples;

namespace TinyUi.Imaging.Tests;

public class AnimatedIconTests
{
    private static readonly (Bitmap, TimeSpan)[] Frames = [(Bitmap.Parse("#.."), Ms(100)), (Bitmap.Parse(".#."), Ms(20)), (Bitmap.Parse("..#"), Ms(300))];

    private readonly FakeTimeProvider _time = new();
    private readonly Screen _display = new();
    private readonly App _app;

    public AnimatedIconTests() => _app = new App(_display) { TimeProvider = _time };

    [Fact]
    public void Each_frame_shows_for_its_own_time_from_when_the_widget_appears()
    {
        After(0);
        After(110);
        _app.Push(new AnimatedIcon(new AnimatedBitmap(Frames)));
        Assert.Equal(["#..", "#..", ".#.", "..#", "..#", "#.."], [After(0), After(99), After(1), After(20), After(299), After(1)]);
        Assert.Equal(Ms(100), _app.Update());
    }

    [Fact]
    public void Late_frames_are_dropped()
    {
        _app.Push(new AnimatedIcon(new AnimatedBitmap(Frames)));
        Assert.Equal(["#..", "..#", ".#."], [After(0), After(130), After((420 * 50) - 25)]);
        Assert.Equal(Ms(15), _app.Update());
    }

    [Fact]
    public void After_its_last_play_it_rests_and_wakes_nobody_until_it_is_restarted()
    {
        AnimatedIcon icon = new(new AnimatedBitmap(Frames, plays: 2));
        _app.Push(icon);
        Assert.Equal(["#..", "#..", "..#"], [After(0), After(420), After(120)]);
        Assert.Equal(Timeout.InfiniteTimeSpan, _app.Update());
        Assert.Equal("..#", After(300));
        icon.Restart();
        Assert.Equal(["#..", ".#."], [After(0), After(100)]);
    }

    [Fact]
    public void A_new_animation_starts_at_its_first_frame()
    {
        State<AnimatedBitmap> shown = new(new AnimatedBitmap(Frames));
        _app.Push(new AnimatedIcon(() => shown.Value));
        Assert.Equal(["#..", ".#."], [After(0), After(110)]);
        shown.Value = new AnimatedBitmap(Frames);
        Assert.Equal("#..", After(0));
        shown.Value = null;
        Assert.Equal("...", After(0));
    }

    [Fact]
    public void Bad_frames_are_named()
    {
        Assert.StartsWith("An animation needs at least one frame", Refusal());
        Assert.StartsWith("Frame 2 is 11x5, but frame 1 is 3x1", Refusal(Frames[0], (Flag, Ms(1))));
        Assert.StartsWith("Frame 1 must last for some time", Refusal((Flag, Ms(0))));
        Assert.Throws<ArgumentOutOfRangeException>(() => new AnimatedBitmap(Frames, plays: 0));

        static string Refusal(params (Bitmap, TimeSpan)[] frames) => Assert.Throws<ArgumentException>(() => new AnimatedBitmap(frames)).Message;
    }

    private string After(int milliseconds)
    {
        _time.Advance(Ms(milliseconds));
        _app.Update();
        return _display.Art;
    }

    private sealed class Screen : IDisplay
    {
        public System.Drawing.Size Size => new(3, 1);

        public string Art { get; private set; }

        public void Show(Canvas frame) => Art = frame.ToBitmap().ToString();
    }
}
