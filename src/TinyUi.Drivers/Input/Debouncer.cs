namespace TinyUi.Drivers;

/// <summary>Reports a switch's first edge at once, and then nothing until the switch has been still for a while.</summary>
internal sealed class Debouncer(Key key, TimeSpan quietTime, InputSink sink)
{
    public static readonly TimeSpan DefaultQuietTime = TimeSpan.FromMilliseconds(20);

    private bool _believedClosed;
    private bool _isPressed;

    /// <summary>The latest sample, bounce and all.</summary>
    public bool IsClosed { get; private set; }

    /// <summary>When the switch will have been still for long enough. Null if it already has.</summary>
    public TimeSpan? Due { get; private set; }

    /// <summary>Takes the switch for held but unreported, so that it must be seen open before it can give a press.</summary>
    public void Restart(TimeSpan now)
    {
        Release();
        (IsClosed, _believedClosed, Due) = (false, true, now + quietTime);
    }

    public void Sample(bool closed, TimeSpan now)
    {
        if (now >= Due)
        {
            Due = null;
            Believe(IsClosed);
        }

        if (closed != IsClosed)
        {
            if (Due is null)
            {
                Believe(closed);
            }

            // A restart may have asked for a longer wait.
            (IsClosed, Due) = (closed, Due > now + quietTime ? Due : now + quietTime);
        }
    }

    public void Release()
    {
        if (_isPressed)
        {
            _isPressed = false;
            sink.KeyUp(key);
        }
    }

    private void Believe(bool closed)
    {
        if (!closed)
        {
            Release();
        }
        else if (!_believedClosed)
        {
            _isPressed = true;
            sink.KeyDown(key);
        }

        _believedClosed = closed;
    }
}
