namespace TinyUi;

public sealed partial class App
{
    /// <summary>Shows a screen over the current one, which keeps its focus and position. Back returns to that.</summary>
    /// <exception cref="InvalidOperationException">The widget already has a place, or this is not the UI thread.</exception>
    public void Push(Widget screen) => Push(screen, null);

    /// <summary>Leaves the top screen, unless it is the only one.</summary>
    /// <returns>Whether a screen was left.</returns>
    public bool Pop() => Tree.Focus.Screen is { } top && Pop(top);

    /// <summary>Leaves a particular screen, even if others have opened over it, unless it is the only one.</summary>
    /// <returns>Whether it was left.</returns>
    public bool Pop(Widget screen)
    {
        ArgumentNullException.ThrowIfNull(screen);
        VerifyAccess();
        return IsOverAnother && Dismiss(screen);
    }

    /// <summary>Shows a short message over whatever is on the screen, in place of any earlier one. Any thread may call this.</summary>
    /// <param name="message">The text.</param>
    /// <param name="duration">How long it stays. Two seconds by default.</param>
    public void Toast(string? message, TimeSpan? duration = null)
    {
        TimeSpan stay = duration ?? TimeSpan.FromSeconds(2);
        ArgumentOutOfRangeException.ThrowIfLessThan(stay, TimeSpan.Zero, nameof(duration));
        Post(() => _stage.ShowToast(message, After(stay, _stage.HideToast)));
    }

    internal bool IsOverAnother => _stage.Depth > 1;

    internal void Push(Widget screen, Action? closed)
    {
        ArgumentNullException.ThrowIfNull(screen);
        _stage.Open(screen, closed);
        if (IsOverAnother)
        {
            _presenter.Compositor.StartSlide(Tree.Canvas, 1, Tree.Now, Tree.Theme.TransitionTime);
        }
    }

    /// <summary>Opens a screen from any thread. It counts as closed at once if the app has stopped.</summary>
    internal void PushFromAnywhere(Widget screen, Action closed, Action<Exception> refused)
    {
        // In a handler it opens at once, so that screens stack in the order in which they were asked for.
        if (SynchronizationContext.Current == _dispatcher && HasAccess)
        {
            OpenScreen(null);
        }
        else
        {
            _dispatcher.Post(OpenScreen, null);
        }

        void OpenScreen(object? unused)
        {
            try
            {
                if (_isClosed)
                {
                    closed();
                }
                else
                {
                    Push(screen, closed);
                }
            }
            catch (InvalidOperationException error)
            {
                refused(error);
            }
        }
    }

    internal bool Dismiss(Widget screen)
    {
        if (screen == Tree.Focus.Screen)
        {
            _presenter.Compositor.StartSlide(Tree.Canvas, -1, Tree.Now, Tree.Theme.TransitionTime);
        }

        return _stage.Close(screen);
    }
}
