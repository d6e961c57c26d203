using System.Runtime.CompilerServices;

namespace TinyUi;

/// <summary>Text on one or more lines. What does not fit ends in an ellipsis.</summary>
public sealed class Label : Widget
{
    private readonly TextLines _lines = new();
    private LiveText _text;

    /// <summary>Shows a fixed text.</summary>
    [OverloadResolutionPriority(1)]
    public Label(string? text) => _text = new LiveText(text);

    /// <summary>Shows a state, or a function of states. For a number, <see cref="ValueLabel{T}"/> avoids making strings.</summary>
    public Label(Func<string?> text) => _text = LiveText.Following(Guard.NotNull(text));

    /// <summary>The text. Setting it replaces a function given earlier.</summary>
    public string? Text { get => _text.Current; set => SetProperty(ref _text, new LiveText(value)); }

    /// <summary>The font. Null follows the theme.</summary>
    public Font? Font { get; set => SetProperty(ref field, value); }

    /// <summary>Where each line goes within the label's width.</summary>
    public Alignment TextAlignment { get; set => SetProperty(ref field, value); }

    /// <summary>Whether long lines wrap. Line breaks in the text start a new line either way.</summary>
    public bool Wrap { get; set => SetProperty(ref field, value); }

    private Font Face => Font ?? Theme.Font;

    /// <inheritdoc/>
    protected override Size Measure(Size available)
    {
        int count = Break(available), width = 0;
        for (int line = 0; line < count && width < available.Width; line++)
        {
            width = Math.Max(width, Face.WidthUpTo(_lines[line], available.Width));
        }

        return new Size(HasMoreThan(count) ? available.Width : width, TextLines.HeightOf(Face, Math.Max(count, 1)));
    }

    /// <inheritdoc/>
    protected override void Paint(Canvas canvas, Size size)
    {
        int count = Break(size), top = Top(size, count), pitch = TextLines.Pitch(Face);
        Rectangle visible = canvas.VisibleArea;
        for (int line = Math.Max(0, (visible.Top - top) / pitch); line < count && top + (line * pitch) < visible.Bottom; line++)
        {
            canvas.DrawFitted(_lines[line], Face, 0, top + (line * pitch), size.Width, TextAlignment, continues: line == count - 1 && HasMoreThan(count));
        }
    }

    private protected override void Pull() => _text = _text.Pull();

    private protected override int CleanCutInside(int y, int tallest)
    {
        int count = Break(Content.Size), inText = y - Top(Content.Size, count), inLine = inText % TextLines.Pitch(Face);
        return inText <= 0 || inText >= TextLines.HeightOf(Face, count) || inLine == Face.Height || Face.Height > tallest ? y : y - inLine;
    }

    private int Break(Size size)
    {
        _lines.Set(_text.Shown ?? "", Face, size.Width, Wrap);
        return _lines.CountUpTo(TextLines.CountIn(Face, size.Height));
    }

    private bool HasMoreThan(int count) => _lines.CountUpTo(count + 1) > count;

    private int Top(Size size, int count) => Face.TopIn(size.Height - ((Math.Max(count, 1) - 1) * TextLines.Pitch(Face)));
}
