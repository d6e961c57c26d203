using System.Runtime.CompilerServices;

namespace TinyUi;

/// <summary>A row that runs an action on Select.</summary>
public sealed class ActionItem : MenuItem
{
    private readonly Handler _handler;

    /// <summary>Makes an item with an action.</summary>
    [OverloadResolutionPriority(1)]
    public ActionItem(string? label, Action action)
        : this(label, Handler.Wrap(action))
    {
    }

    /// <summary>Makes an item with an async action. It shows a spinner, and ignores presses, until that ends.</summary>
    [OverloadResolutionPriority(1)]
    public ActionItem(string? label, Func<Task> action)
        : base(label) => _handler = new Handler(action);

    /// <summary>Makes an item with an action, and a label that follows the states that it reads.</summary>
    public ActionItem(Func<string?> label, Action action)
        : this(label, Handler.Wrap(action))
    {
    }

    /// <summary>Makes an item with an async action, and a label that follows the states that it reads.</summary>
    public ActionItem(Func<string?> label, Func<Task> action)
        : base(label) => _handler = new Handler(action);

    /// <summary>Whether to ask first, with the label as the question.</summary>
    public bool Confirm { get; set; }

    /// <summary>A drawing at the right end, such as the dot of a picked option.</summary>
    internal Bitmap? Mark { get; init; }

    internal override bool IsInUse => _handler.IsBusy;

    internal override void Activate(App app) => app.Observe(async () =>
    {
        if (!_handler.IsBusy && (!Confirm || await app.ConfirmAsync(Label?.EndsWith('?') == true ? Label : Label + "?")))
        {
            await _handler.RunAsync();
        }
    });

    private protected override void Describe(RowContent row, Theme theme) => (row.IsBusy, row.Mark) = (_handler.IsBusy, Mark);
}
