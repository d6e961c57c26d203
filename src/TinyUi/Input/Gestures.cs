namespace TinyUi;

/// <summary>Turns raw presses and detents into taps, holds, repeats and spins.</summary>
internal sealed class Gestures(IInputSource[] sources, Focus focus, Action<KeyPress> deliver)
{
    public static readonly TimeSpan HoldTime = TimeSpan.FromMilliseconds(500);
    public static readonly TimeSpan LongHoldTime = TimeSpan.FromMilliseconds(1500);

    private static readonly TimeSpan RepeatDelay = TimeSpan.FromMilliseconds(400);
    private static readonly TimeSpan RepeatInterval = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan SpinGap = TimeSpan.FromMilliseconds(60);

    private Key? _held;
    private KeyBinding _binding;
    private (Widget? Screen, Widget? Focused, object? Part) _owner;
    private TimeSpan _pressedAt;
    private int _repeats;
    private (TimeSpan Time, int Direction, int Streak) _spin;

    public TimeSpan Due { get; private set; } = Deadline.Never;

    public KeyScheme Scheme => new(sources);

    public void Handle(RawInput input)
    {
        // By the event's own time, so that a busy UI thread does not make a hold out of a tap.
        Advance(input.Time);
        if (input.Kind == RawInputKind.Turn)
        {
            // Pushing a knob often slips it a detent, which must not change what is selected.
            Turn(_held == Key.Select ? 0 : input.Detents, input.Time);
        }
        else if (input.Kind == RawInputKind.Press && input.Key != _held)
        {
            Release(input.Time);
            Press(input.Key, input.Time);
        }
        else if (input.Kind == RawInputKind.Release && input.Key == _held)
        {
            Release(input.Time);
        }
    }

    public void Advance(TimeSpan now)
    {
        if (now < Due)
        {
            return;
        }

        if (_binding.Repeats && IsOwned())
        {
            // Repeats that were missed are dropped, so a value stops where the screen shows it.
            Due = now + RepeatInterval;
            DeliverAndFollow(_binding.Tap with { IsRepeat = true, Streak = ++_repeats });
        }
        else
        {
            End((_binding.LongHold ?? _binding.Hold) is { } key ? new KeyPress(key) : null);
        }
    }

    private void Press(Key key, TimeSpan now)
    {
        (_held, _binding, _pressedAt, _repeats, _owner) = (key, Scheme.Bind(key), now, 0, focus.Target);
        if (_binding.Hold is not null)
        {
            Due = now + (_binding.LongHold is null ? HoldTime : LongHoldTime);
            return;
        }

        Due = _binding.Repeats ? now + RepeatDelay : Deadline.Never;
        DeliverAndFollow(_binding.Tap);
    }

    private void Release(TimeSpan now) =>
        End(_held is null || _binding.Hold is not { } hold ? null : now - _pressedAt >= HoldTime ? new KeyPress(hold) : _binding.Tap);

    private void End(KeyPress? last)
    {
        bool owned = IsOwned();
        (_held, Due, _owner) = (null, Deadline.Never, default);
        if (owned && last is { } key)
        {
            deliver(key);
        }
    }

    private void Turn(int detents, TimeSpan now)
    {
        int direction = Math.Sign(detents);
        for (int turned = 0; turned != detents; turned += direction)
        {
            _spin = (now, direction, _spin.Direction == direction && now - _spin.Time <= SpinGap ? _spin.Streak + 1 : 0);
            DeliverAndFollow(new KeyPress(direction > 0 ? Key.Down : Key.Up, direction) { Streak = _spin.Streak, IsTurn = true });
        }
    }

    // A gesture may move the focus itself. Any other move, or another screen, ends it.
    private void DeliverAndFollow(KeyPress key)
    {
        deliver(key);
        _owner = _held is not null && _binding.Repeats ? focus.Target with { Screen = _owner.Screen } : _owner;
    }

    private bool IsOwned() => _owner.Equals(focus.Target);
}
