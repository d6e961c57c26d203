namespace TinyUi.Drivers;

/// <summary>Turns the states of a knob's two contacts into detents. Bounce is a step forth and a step back, so it cancels.</summary>
internal sealed class QuadratureDecoder(int stepsPerDetent, TimeSpan quietTime, Action<int> turn)
{
    private const sbyte Skip = 2;

    private static readonly TimeSpan SpinGap = TimeSpan.FromMilliseconds(100);

    private bool _isStarting;
    private int _state;
    private int _steps;
    private int _skips;
    private int _heldBack;
    private (int Direction, TimeSpan Time) _lastDetent;

    /// <summary>When a sample is needed even if nothing moves.</summary>
    public TimeSpan? Due { get; private set; }

    // Rows are the old state and columns the new. A state is 2 for A closed plus 1 for B closed; clockwise is 0, 2, 3, 1.
    private static ReadOnlySpan<sbyte> Table =>
    [
        0, -1, 1, Skip,
        1, 0, Skip, -1,
        -1, Skip, 0, 1,
        Skip, 1, -1, 0,
    ];

    private bool IsAtDetent => _state == 0 || stepsPerDetent == 1 || (stepsPerDetent == 2 && _state == 3);

    /// <summary>Forgets the position, and counts nothing while the pull-ups settle.</summary>
    public void Restart(TimeSpan now) => (_isStarting, _steps, _skips, _heldBack, _lastDetent, Due) = (true, 0, 0, 0, default, now + quietTime);

    public void Sample(bool a, bool b, TimeSpan now)
    {
        int state = (a ? 2 : 0) + (b ? 1 : 0), step = _isStarting ? 0 : Table[(_state * 4) + state];
        _state = state;
        if (now >= Due)
        {
            Report(_heldBack);
            (_isStarting, _heldBack, Due) = (false, 0, null);
        }

        if (step == Skip)
        {
            _skips++;
        }
        else
        {
            _steps += step;
        }

        if (step != 0 && IsAtDetent)
        {
            Arrive(now);
        }
    }

    private void Arrive(TimeSpan now)
    {
        // A missed state hides the direction of two steps. They went the way of those around them, or of the spin in progress.
        int direction = _steps != 0 ? Math.Sign(_steps) : now - _lastDetent.Time <= SpinGap ? _lastDetent.Direction : 0;

        // Rounding and starting afresh bring a knob that began between detents into step.
        int detents = direction * ((Math.Abs(_steps) + (2 * _skips) + (stepsPerDetent / 2)) / stepsPerDetent);
        (_steps, _skips) = (0, 0);
        if (stepsPerDetent == 1)
        {
            // Here every bounce is a whole detent, so the newest one waits for the next or for stillness.
            int moved = _heldBack + detents;
            (_heldBack, Due) = (Math.Sign(moved), now + quietTime);
            detents = moved - _heldBack;
        }

        if (detents != 0)
        {
            _lastDetent = (Math.Sign(detents), now);
        }

        Report(detents);
    }

    private void Report(int detents)
    {
        if (detents != 0)
        {
            turn(detents);
        }
    }
}
