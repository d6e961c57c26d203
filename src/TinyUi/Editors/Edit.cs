namespace TinyUi;

/// <summary>A change to a state that is under way, and ends in a commit or a cancel.</summary>
internal sealed class Edit<T>(State<T> state, T draft, bool preview, Func<T, string?>? validate = null)
{
    private readonly T _original = state.Value;
    private readonly State<T> _draft = new(draft);
    private bool _hasPreviewed;

    public bool IsOpen { get; private set; } = true;

    public bool IsCommitted { get; private set; }

    public T Draft
    {
        get => _draft.Value;
        set
        {
            _draft.Value = value;

            // A value that could not be committed must not reach the device as a preview either.
            if (preview && validate?.Invoke(value) is null)
            {
                _hasPreviewed = true;
                state.Value = value;
            }
        }
    }

    /// <summary>Takes Select and Back, and returns whether the key was one of them.</summary>
    public bool Handle(KeyPress key, App app)
    {
        if (key.Key == Key.Select)
        {
            TryCommit(app);
        }
        else if (key.Key == Key.Back)
        {
            Cancel();
        }

        return key.Key is Key.Select or Key.Back;
    }

    /// <summary>A refused value is explained in a toast, and the edit stays open.</summary>
    public bool TryCommit(App app)
    {
        if (validate?.Invoke(Draft) is { } problem)
        {
            app.Toast(problem);
            return false;
        }

        (IsOpen, IsCommitted) = (false, true);
        state.Value = Draft;
        return true;
    }

    public void Cancel()
    {
        bool restores = IsOpen && _hasPreviewed;
        IsOpen = false;
        if (restores)
        {
            state.Value = _original;
        }
    }
}
