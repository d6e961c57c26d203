namespace TinyUi;

/// <summary>A user's action, sync or async, and whether it is still running.</summary>
internal sealed class Handler(Func<Task> action)
{
    private readonly Func<Task> _action = Guard.NotNull(action);
    private readonly State<bool> _isBusy = new(false);

    public bool IsBusy => _isBusy.Value;

    public static Func<Task> Wrap(Action action)
    {
        ArgumentNullException.ThrowIfNull(action);
        return () =>
        {
            action();
            return Task.CompletedTask;
        };
    }

    /// <summary>Does nothing while an earlier run goes on.</summary>
    public async Task RunAsync()
    {
        if (IsBusy)
        {
            return;
        }

        _isBusy.Value = true;
        try
        {
            await _action();
        }
        finally
        {
            _isBusy.Value = false;
        }
    }
}
