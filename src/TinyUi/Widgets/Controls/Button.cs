namespace TinyUi;

/// <summary>A framed label that runs an action on Select.</summary>
public sealed class Button : Control
{
    private readonly Handler _handler;

    /// <summary>Makes a button with an action.</summary>
    public Button(string? label, Action action)
        : this(label, Handler.Wrap(action))
    {
    }

    /// <summary>Makes a button with an async action. It shows a spinner, and ignores presses, until that ends.</summary>
    public Button(string? label, Func<Task> action) => (Label, _handler) = (label, new Handler(action));

    /// <summary>The text on the button.</summary>
    public string? Label { get; set => SetProperty(ref field, value); }

    internal override string FocusText => Label ?? "";

    /// <inheritdoc/>
    protected override bool HandleKey(KeyPress key)
    {
        if (key.Key == Key.Select)
        {
            Tree!.App.Observe(_handler.RunAsync);
        }

        return key.Key == Key.Select;
    }

    /// <inheritdoc/>
    protected override Size Measure(Size available) => new(Theme.Font.WidthUpTo(Label, available.Width) + (2 * (Theme.Margin + 2)), Theme.FramedHeight);

    /// <inheritdoc/>
    protected override void Paint(Canvas canvas, Size size)
    {
        Rectangle area = new(Point.Empty, size);
        Ink ink = canvas.DrawHighlight(area, IsFocused);
        if (!IsUsable)
        {
            canvas.FillRectangle(area, Ink.Clear, Pattern.Checker);
        }

        if (_handler.IsBusy)
        {
            canvas.DrawSpinner(new Point(size.Width / 2, (size.Height - 1) / 2), 3, ink, this);
        }
        else
        {
            canvas.DrawFitted(Label, Theme.Font, 2, Theme.Font.TopIn(size.Height), size.Width - 4, Alignment.Center, ink);
        }
    }
}
