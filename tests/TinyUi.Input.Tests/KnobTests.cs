namespace TinyUi.Input.Tests;

public sealed class KnobTests : IDisposable
{
    private const int A = 5, B = 6, Push = 13;

    private readonly Bench _bench = new();
    private readonly Random _random = new(1);
    private RotaryEncoder _knob;
    private int _position;

    public void Dispose()
    {
        _knob?.Dispose();
        _bench.Dispose();
    }

    [Theory]
    [InlineData(4, true)]
    [InlineData(2, true)]
    [InlineData(1, true)]
    [InlineData(4, false)]
    [InlineData(2, false)]
    [InlineData(1, false)]
    public void A_fast_bouncing_spin_gives_every_detent_and_no_other(int steps, bool events)
    {
        Start(steps, events);
        List<Key> expected = [];
        for (int spin = 0; spin < 50; spin++)
        {
            int detents = _random.Next(-40, 41);
            Move(detents * steps, bounce: 1, rest: 1);
            _bench.Pass(30);
            expected.AddRange(Detents(detents));
        }

        Assert.Equal(expected, _bench.Keys);
        Assert.Equal(!events, _knob.IsPolling);
    }

    [Theory]
    [InlineData(4, 1)]
    [InlineData(4, -1)]
    [InlineData(2, 1)]
    [InlineData(1, -1)]
    public void A_spin_that_outruns_the_polling_by_a_state_loses_nothing(int steps, int direction)
    {
        Start(steps, events: false);
        Move(direction * 4, rest: 2);
        Move(direction * 400, rest: 0.55);
        _bench.Pass(30);
        Assert.Equal(Detents(direction * 404 / steps), _bench.Keys);
    }

    [Fact]
    public void Late_events_in_any_order_lose_nothing()
    {
        Start();
        List<Action> late = [];
        _bench.Pins.Deliver = late.Add;
        Move(1);
        while (true)
        {
            late.OrderBy(_ => _random.Next()).ToList().ForEach(raise => raise());
            late.Clear();
            if (_position == 400)
            {
                break;
            }

            Move(Math.Min(_random.Next(1, 3), 400 - _position), bounce: 0.5, rest: 0.5);
        }

        Assert.Equal(Detents(100), _bench.Keys);
    }

    [Theory]
    [InlineData(4, 1)]
    [InlineData(4, 3)]
    [InlineData(4, -2)]
    [InlineData(2, 1)]
    public void Turning_part_of_the_way_and_back_gives_nothing(int steps, int part)
    {
        Start(steps);
        Move(part, bounce: 1, rest: 100);
        Move(-part, bounce: 1, rest: 100);
        Assert.Empty(_bench.Keys);
    }

    [Fact]
    public void A_knob_that_starts_between_detents_counts_at_the_detents()
    {
        _position = 1;
        _bench.Pins[A] = false;
        Start();
        Move(-1);
        Move(3);
        Assert.Empty(_bench.Keys);
        Move(1);
        Assert.Equal(Detents(1), _bench.Keys);
    }

    [Fact]
    public void After_lost_events_it_is_in_step_again_from_the_next_detent()
    {
        Start();
        _bench.Pins.Deliver = _ => { };
        Move(7);
        _bench.Pins.Deliver = raise => raise();
        Move(1);
        int before = _bench.Keys.Length;
        Move(-3);
        Assert.Equal(before, _bench.Keys.Length);
        Move(-1);
        Assert.Equal(Detents(-1), _bench.Keys[before..]);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(2)]
    [InlineData(1)]
    public void Pull_ups_that_settle_give_no_turn_and_then_nothing_is_read(int steps)
    {
        _bench.Pins[A] = _bench.Pins[B] = _bench.Pins[Push] = false;
        Start(steps, settle: 1);
        _bench.Pins[A] = true;
        _bench.Pins[B] = true;
        _bench.Pins[Push] = true;
        _bench.Pass(50);
        int reads = _bench.Pins.Reads;
        _bench.Pass(1000);
        Assert.Empty(_bench.Keys);
        Assert.Equal(reads, _bench.Pins.Reads);
    }

    [Fact]
    public void It_can_be_reversed_and_pushed()
    {
        Start(reversed: true);
        Move(8);
        _bench.Tap(Push);
        Assert.Equal([Key.Up, Key.Up, Key.Select], _bench.Keys);
    }

    [Fact]
    public void Without_a_push_it_has_no_select_key()
    {
        _bench.Start(_knob = new RotaryEncoder(A, B, options: new() { Gpio = _bench.Gpio }));
        Move(4);
        Assert.Equal([Key.Up, Key.Down], Enum.GetValues<Key>().Where(_knob.HasKey));
        Assert.Equal(Detents(1), _bench.Keys);
    }

    private static Key[] Detents(int count) => [.. Enumerable.Repeat(count > 0 ? Key.Down : Key.Up, Math.Abs(count))];

    private void Start(int steps = 4, bool events = true, bool reversed = false, double settle = 50)
    {
        _bench.Pins.HasEvents = _ => events;
        _bench.Start(_knob = new RotaryEncoder(A, B, Push, steps, reversed, new() { Gpio = _bench.Gpio }), settle);
    }

    // Clockwise from a detent: A falls, B falls, A rises, B rises.
    private void Move(int steps, double bounce = 0, double rest = 2)
    {
        for (int direction = Math.Sign(steps); steps != 0; steps -= direction)
        {
            int pin = int.IsEvenInteger(Math.Min(_position, _position + direction)) ? A : B;
            _position += direction;
            _bench.Bounce(pin, !_bench.Pins[pin], bounce, _random);
            _bench.Pass(rest);
        }
    }
}
