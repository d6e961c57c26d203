using System.Numerics;

namespace TinyUi;

/// <summary>
/// Screens that ask something, and that you await. Any thread may open one.
/// Back, its token or the app's stopping ends a dialog without an answer.
/// </summary>
public static class Dialogs
{
    /// <summary>Shows any screen until it is left, by Back or by <see cref="App.Pop(Widget)"/>. Use it for a dialog of your own, or to tidy up afterwards.</summary>
    public static Task ShowAsync(this App app, Widget screen, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(app);
        ArgumentNullException.ThrowIfNull(screen);
        return new Answer<bool>(app).ShowAsync(screen, cancellationToken);
    }

    /// <summary>Shows a message, in pages if it is long, until it is acknowledged.</summary>
    public static Task AlertAsync(this App app, string? message, string? title = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(app);
        return AskAsync(app, title, message, [(app.Theme.Captions.Ok, true)], cancellationToken);
    }

    /// <summary>Asks a question. The focus starts on No.</summary>
    /// <returns>True for Yes.</returns>
    public static Task<bool> ConfirmAsync(this App app, string? question, string? title = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(app);
        return AskAsync(app, title, question, [(app.Theme.Captions.No, false), (app.Theme.Captions.Yes, true)], cancellationToken);
    }

    /// <summary>Offers a list, of any length.</summary>
    /// <param name="app">The app.</param>
    /// <param name="title">The title.</param>
    /// <param name="options">The texts to pick from.</param>
    /// <param name="current">The index to mark and to start on.</param>
    /// <param name="cancellationToken">Closes the dialog.</param>
    /// <returns>The index that was picked, or null.</returns>
    public static Task<int?> PickAsync(this App app, string? title, IReadOnlyList<string> options, int? current = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(app);
        ArgumentNullException.ThrowIfNull(options);
        Answer<int?> answer = new(app);
        Menu menu = new(title, () => options.Count, index => new ActionItem(options[index], () => answer.Give(index))
        {
            Mark = current is null ? null : index == current ? Marks.RadioOn : Marks.RadioOff,
        })
        { SelectedIndex = Math.Max(0, current ?? 0) };
        return answer.ShowAsync(menu, cancellationToken);
    }

    /// <summary>Asks for a number within a range. The rest is as for a <see cref="NumberItem{T}"/>.</summary>
    /// <returns>The number, or null.</returns>
    /// <exception cref="ArgumentException">The minimum is above the maximum, or the step is not above zero.</exception>
    public static Task<T?> AskNumberAsync<T>(
        this App app, string? title, T value, T min, T max, T? step = null, string? unit = null, string? format = null, Func<T, string?>? validate = null, CancellationToken cancellationToken = default)
        where T : struct, INumber<T>
    {
        ArgumentNullException.ThrowIfNull(app);
        NumberRange<T> range = new(min, max, step);
        Edit<T> edit = new(new State<T>(value), range.Clamp(value), preview: false, validate);
        Screen screen = new NumberEditor<T>(edit, range, unit, format ?? range.FormatFor(edit.Draft)).OnScreen(title);
        return new Answer<T?>(app, () => edit.IsCommitted ? edit.Draft : null).ShowAsync(screen, cancellationToken);
    }

    /// <summary>Asks for a text, typed on an on-screen keyboard. The rest is as for a <see cref="TextItem"/>.</summary>
    /// <returns>The text, or null.</returns>
    public static Task<string?> AskTextAsync(
        this App app, string? title, string? text = null, int maxLength = 64, string? characters = null, bool isMasked = false, Func<string, string?>? validate = null, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(maxLength);
        return TypeAsync(app, title, new Keyboard(NewEdit(text, validate), KeyboardLayout.For(characters), maxLength) { IsMasked = isMasked }, cancellationToken);
    }

    /// <summary>Asks for a secret number of a fixed length, typed on a keypad. The rest is as for a <see cref="PinItem"/>.</summary>
    /// <returns>The digits, or null.</returns>
    public static Task<string?> AskPinAsync(this App app, string? title, int length = 4, Func<string, string?>? validate = null, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(length);
        return TypeAsync(app, title, Keyboard.ForPin(NewEdit("", validate), length), cancellationToken);
    }

    private static Edit<string> NewEdit(string? text, Func<string, string?>? validate) => new(new State<string>(""), text ?? "", preview: false, validate);

    private static Task<string?> TypeAsync(App app, string? title, Keyboard keyboard, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(app);
        return new Answer<string?>(app, () => keyboard.Edit.IsCommitted ? keyboard.Edit.Draft : null).ShowAsync(keyboard.OnScreen(title), cancellationToken);
    }

    private static Task<bool> AskAsync(App app, string? title, string? message, (string Label, bool Means)[] choices, CancellationToken cancellationToken)
    {
        Answer<bool> answer = new(app);
        Builder content = new(size =>
        {
            // A panel of one row has the message running past beside the buttons.
            bool hasTwoRows = size.Height > app.Theme.FramedHeight + app.Theme.Font.Height;
            Row buttons = new() { HorizontalAlignment = choices.Length == 1 ? Alignment.Center : Alignment.Stretch };
            foreach ((string label, bool means) in choices)
            {
                buttons.Add(new Button(label, () => answer.Give(means)) { Width = choices.Length > 1 && hasTwoRows ? Length.Fill : Length.Auto });
            }

            return hasTwoRows ? new Column(new PagedText(message) { CentersShortText = true }, buttons) : new Row(new Marquee(message) { Width = Length.Fill }, buttons);
        });
        return answer.ShowAsync(new Screen(title, content) { LeastRows = 2 }, cancellationToken);
    }
}
