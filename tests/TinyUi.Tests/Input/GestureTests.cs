using Microsoft.Extensions.Time.Testing;

namespace TinyUi.Tests;

public sealed class GestureTests
{
    private readonly FakeTimeProvider _time = new();
    private readonly List<Key> _seen = [];
    private InputSink _sink;
    private App _app;

    [Fact]
    public void A_held_direction_repeats_after_a_delay()
    {
        Start(Up, Down, Select);
        Hold(Down, 650);
        Assert.Equal([Down, Down, Down, Down], _seen);
    }

    [Fact]
    public void A_hold_gives_no_press_after_it()
    {
        Start(Up, Down, Select);
        Hold(Select, 3000);
        Assert.Equal([Back], _seen);
    }

    [Fact]
    public void A_release_without_a_press_does_nothing()
    {
        Start(Up, Down, Select);
        _sink.KeyUp(Select);
        _app.Update();
        Assert.Empty(_seen);
    }

    [Fact]
    public void A_tap_stays_a_tap_when_the_UI_thread_is_late()
    {
        Start(Up, Down, Select);
        _sink.KeyDown(Select);
        _time.Advance(Ms(80));
        _sink.KeyUp(Select);
        _time.Advance(Ms(5000));
        _app.Update();
        Assert.Equal([Select], _seen);
    }

    [Fact]
    public void Rolling_from_one_key_to_the_next_loses_neither()
    {
        Start(Up, Down, Select);
        _sink.KeyDown(Select);
        _sink.KeyDown(Down);
        _sink.KeyUp(Select);
        _sink.KeyUp(Down);
        _app.Update();
        Assert.Equal([Select, Down], _seen);
    }

    [Theory]
    [InlineData(Select)]
    [InlineData(Down)]
    public void A_gesture_does_not_reach_a_screen_that_opened_during_it(Key key)
    {
        Start(Up, Down, Select);
        _sink.KeyDown(key);
        _app.Update();
        _seen.Clear();
        _app.Push(Listener());
        Pass(450);
        _sink.KeyUp(key);
        _app.Update();
        Assert.Empty(_seen);
    }

    [Fact]
    public void Up_and_down_alone_select_and_go_back_by_holding()
    {
        Start(Up, Down);
        Hold(Down, 100);
        Hold(Down, 900);
        Hold(Up, 900);
        Assert.Equal([Down, Select, Back], _seen);
    }

    [Fact]
    public void Left_and_right_stand_in_for_missing_up_and_down()
    {
        Start(Left, Right, Select);
        Hold(Right, 100);
        Hold(Left, 100);
        Assert.Equal([Down, Up], _seen);
    }

    [Fact]
    public void Every_detent_of_a_burst_arrives()
    {
        Start(Up, Down, Select);
        _sink.Turn(30);
        _sink.Turn(-2);
        _app.Update();
        Assert.Equal([.. Enumerable.Repeat(Down, 30), Up, Up], _seen);
    }

    private Label Listener() => new("")
    {
        OnKey = key =>
        {
            _seen.Add(key.Key);
            return true;
        },
    };

    private void Start(params Key[] keys)
    {
        _app = new App(new SpyDisplay(), new Source(keys, sink => _sink = sink)) { TimeProvider = _time };
        _app.Push(Listener());
        _app.Update();
    }

    private void Hold(Key key, int milliseconds)
    {
        _sink.KeyDown(key);
        Pass(milliseconds);
        _sink.KeyUp(key);
        _app.Update();
    }

    private void Pass(int milliseconds)
    {
        for (; milliseconds > 0; milliseconds -= 10)
        {
            _time.Advance(Ms(10));
            _app.Update();
        }
    }

    private sealed class Source(Key[] keys, Action<InputSink> connected) : IInputSource
    {
        public bool HasKey(Key key) => keys.Contains(key);

        public IDisposable Connect(InputSink sink)
        {
            connected(sink);
            return Stream.Null;
        }
    }
}
