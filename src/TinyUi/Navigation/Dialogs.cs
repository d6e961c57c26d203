using System.Numerics;

namespace TinyUi;

/// <summary>
/// Screens that ask something, and that you await. Any thread may open one.
/// Back, or the app's stopping, ends a dialog without an answer.
/// </summary>
public static class Dialogs
{
    /// <summary>Shows any screen until it is left, by Back or by <see cref="App.Pop"/>. Use it for a dialog of your own, or to tidy up afterwards.</summary>
    public static Task ShowAsync(this App app, Widget screen)
    {
        ArgumentNullException.ThrowIfNull(app);
        ArgumentNullException.ThrowIfNull(screen);
        return new Answer<bool>(app).ShowAsync(screen);
    }

    /// <summary>Shows a message, in pages if it is long, until it is acknowledged.</summary>
    public static Task AlertAsync(this App app, string? message, string? title = null)
    {
        ArgumentNullException.ThrowIfNull(app);
        return AskAsync(app, title, message, (app.Theme.Captions.Ok, true));
    }

    /// <summary>Asks a question. The focus starts on No.</summary>
    /// <returns>True for Yes.</returns>
    public static Task<bool> ConfirmAsync(this App app, string? question, string? title = null)
    {
        ArgumentNullException.ThrowIfNull(app);
        return AskAsync(app, title, question, (app.Theme.Captions.No, false), (app.Theme.Captions.Yes, true));
    }

    /// <summary>Offers a list, of any length.</summary>
    /// <param name="app">The app.</param>
    /// <param name="title">The title.</param>
    /// <param name="options">The texts to pick from.</param>
    /// <param name="current">The index to mark and to start on.</param>
    /// <returns>The index that was picked, or null.</returns>
    public static Task<int?> PickAsync(this App app, string? title, IReadOnlyList<string> options, int? current = null)
    {
        ArgumentNullException.ThrowIfNull(app);
        ArgumentNullException.ThrowIfNull(options);
        Answer<int?> answer = new(app);
        Menu menu = new(title, () => options.Count, index => new ActionItem(options[index], () => answer.Give(index))
        {
            Mark = current is null ? null : index == current ? Marks.RadioOn : Marks.RadioOff,
        })
        { SelectedIndex = Math.Max(0, current ?? 0) };
        return answer.ShowAsync(menu);
    }

    /// <summary>Asks for a number within a range. The step is 1 unless given.</summary>
    /// <returns>The number, or null.</returns>
    /// <exception cref="ArgumentException">The minimum is above the maximum, or the step is not above zero.</exception>
    public static Task<T?> AskNumberAsync<T>(this App app, string? title, T value, T min, T max, T? step = null, string? unit = null)
        where T : struct, INumber<T>
    {
        ArgumentNullException.ThrowIfNull(app);
        NumberRange<T> range = new(min, max, step);
        Edit<T> edit = new(new State<T>(value), range.Clamp(value), preview: false);
        return new Answer<T?>(app, () => edit.IsCommitted ? edit.Draft : null).ShowAsync(new NumberEditor<T>(edit, range, unit).OnScreen(title));
    }

    /// <summary>Asks for a text, typed on an on-screen keyboard.</summary>
    /// <param name="app">The app.</param>
    /// <param name="title">The title.</param>
    /// <param name="text">The text to start from.</param>
    /// <param name="maxLength">The most characters that can be typed.</param>
    /// <param name="characters">The characters on the keyboard. Null offers all of printable ASCII.</param>
    /// <param name="isMasked">Whether the text shows as dots.</param>
    /// <returns>The text, or null.</returns>
    public static Task<string?> AskTextAsync(this App app, string? title, string? text = null, int maxLength = 64, string? characters = null, bool isMasked = false)
    {
        ArgumentNullException.ThrowIfNull(app);
        ArgumentOutOfRangeException.ThrowIfNegative(maxLength);
        Edit<string> edit = new(new State<string>(""), text ?? "", preview: false);
        Keyboard keyboard = new(edit, KeyboardLayout.For(characters), maxLength) { IsMasked = isMasked };
        return new Answer<string?>(app, () => edit.IsCommitted ? edit.Draft : null).ShowAsync(keyboard.OnScreen(title));
    }

    private static Task<bool> AskAsync(App app, string? title, string? message, params (string Label, bool Means)[] buttons)
    {
        Answer<bool> answer = new(app);
        Row row = new() { HorizontalAlignment = buttons.Length == 1 ? Alignment.Center : Alignment.Stretch };
        foreach ((string label, bool means) in buttons)
        {
            row.Add(new Button(label, () => answer.Give(means)) { Width = buttons.Length == 1 ? Length.Auto : Length.Fill });
        }

        return answer.ShowAsync(new Screen(title, new Column(new PagedText(message) { CentersShortText = true }, row)) { LeastRows = 2 });
    }

    /// <summary>Ties a dialog's screen to the task that waits for it.</summary>
    private sealed class Answer<T>(App app, Func<T?>? read = null)
    {
        private Widget? _screen;
        private T? _given;

        public void Give(T value)
        {
            _given = value;
            app.Dismiss(_screen!);
        }

        public Task<T?> ShowAsync(Widget screen)
        {
            TaskCompletionSource<T?> closed = new(TaskCreationOptions.RunContinuationsAsynchronously);
            _screen = screen;
            app.PushFromAnywhere(screen, () => closed.SetResult(read is null ? _given : read()), closed.SetException);
            return closed.Task;
        }
    }
}
