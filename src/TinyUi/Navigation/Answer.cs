namespace TinyUi;

/// <summary>Ties a dialog's screen to the task that waits for it.</summary>
internal sealed class Answer<T>(App app, Func<T?>? read = null)
{
    private Widget? _screen;
    private T? _given;

    public void Give(T value)
    {
        _given = value;
        app.Dismiss(_screen!);
    }

    public Task<T?> ShowAsync(Widget screen, CancellationToken cancellationToken)
    {
        TaskCompletionSource<T?> closed = new(TaskCreationOptions.RunContinuationsAsynchronously);
        _screen = screen;
        app.PushFromAnywhere(screen, () => closed.SetResult(read is null ? _given : read()), closed.SetException);
        if (cancellationToken.CanBeCanceled)
        {
            // The same screen may be showing again by the time that a late cancellation arrives.
            CancellationTokenRegistration registration = cancellationToken.Register(() => app.Post(() => _ = !closed.Task.IsCompleted && app.Dismiss(screen)));
            closed.Task.ContinueWith(_ => registration.Unregister(), TaskScheduler.Default);
        }

        return closed.Task;
    }
}
