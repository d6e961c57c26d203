namespace TinyUi;

/// <summary>A row that edits a state. Select commits an edit, and Back cancels it.</summary>
/// <typeparam name="T">The type of the value.</typeparam>
public abstract class ValueItem<T> : MenuItem
{
    private Edit<T>? _inRow;

    private protected ValueItem(string? label, State<T> state)
        : base(label) => State = Guard.NotNull(state);

    /// <summary>Whether the state follows each step of an edit, and goes back on a cancel. Otherwise it is set on a commit only.</summary>
    public bool Preview { get; set; }

    /// <summary>Returns why a value is refused, or null. The reason shows in a toast, the edit stays open, and the state never gets the value.</summary>
    public Func<T, string?>? Validate { get; set; }

    internal override bool IsEditing => _inRow is not null;

    private protected State<T> State { get; }

    /// <summary>The draft while the row is being edited, and otherwise the state.</summary>
    private protected T Shown => _inRow is null ? State.Value : _inRow.Draft;

    internal override void HandleEditKey(KeyPress key, App app)
    {
        if (_inRow is { } edit)
        {
            try
            {
                if (!edit.Handle(key, app))
                {
                    edit.Draft = Step(edit.Draft, key);
                }
            }
            finally
            {
                SetProperty(ref _inRow, edit.IsOpen ? edit : null);
            }
        }
    }

    internal override void CancelEdit()
    {
        if (_inRow is { } edit)
        {
            SetProperty(ref _inRow, null);
            edit.Cancel();
        }
    }

    private protected virtual T Step(T value, KeyPress key) => value;

    private protected Edit<T> Begin(T draft) => new(State, draft, Preview, Validate);

    private protected void EditInRow(T draft) => SetProperty(ref _inRow, Begin(draft));

    private protected void EditOnScreen(App app, Editor<T> editor) => app.Push(editor.OnScreen(Label), editor.Edit.Cancel);
}
