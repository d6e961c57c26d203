using System.Text.RegularExpressions;
using TinyUi.Simulator;

namespace TinyUi.Gallery;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Documents;
using Avalonia.Controls.Primitives;
using Avalonia.Media;

/// <summary>Shows a demo's source, coloured and selectable.</summary>
internal sealed partial class CodeView : Decorator
{
    private static readonly (string Group, IBrush Color)[] Palette =
    [
        ("comment", Look.Muted),
        ("text", Look.Brush(0xA8D8A0)),
        ("number", Look.Brush(0xF2B880)),
        ("keyword", Look.Brush(0xC5A3F5)),
        ("type", Look.Accent),
    ];

    private readonly TextBlock _title = Look.Heading("");
    private readonly SelectableTextBlock _text = new() { FontFamily = Look.Mono, FontSize = 12, LineHeight = 18, SelectionBrush = Look.Selected, Margin = new Thickness(16, 0, 16, 14) };
    private readonly ScrollViewer _scroller;

    public CodeView()
    {
        _scroller = new ScrollViewer { Content = _text, HorizontalScrollBarVisibility = ScrollBarVisibility.Auto };
        Control header = Look.Spread(_title, Look.Note("Page Up and Page Down change the page"));
        header.Margin = new Thickness(16, 12, 16, 10);
        Child = Look.Pane(new DockPanel { Children = { header.Docked(Dock.Top), _scroller } }, new Thickness(0, 1, 0, 0), default);
    }

    public void Show(Demo demo)
    {
        _title.Text = $"Code: {demo.Title}".ToUpperInvariant();
        _text.ClearSelection();
        _text.Inlines = [.. Token().Matches(demo.Code).Select(token => new Run(token.Value)
        {
            Foreground = Palette.FirstOrDefault(kind => token.Groups[kind.Group].Success).Color ?? Look.Text,
        })];
        _scroller.Offset = default;
    }

    // Enough for the demos. The last two choices take whatever else there is, so no character is lost.
    [GeneratedRegex("""
        (?<comment>//.*)
        | (?<text>\$?"(?:\\.|[^"\\\n])*" | '(?:\\.|[^'\\])')
        | (?<number>\b\d[\w.]*)
        | (?<keyword>\b(?:new|return|if|else|is|or|and|not|null|true|false|private|static|async|await|with|switch|for|foreach|in|var|void|bool|int|double|string|char|byte|using|enum)\b)
        | (?<type>(?<=\bnew\s)[A-Z]\w* | (?<![.\w])[A-Z]\w*(?=[<.]|\s[a-zA-Z]\w*\s?[=(,)]))
        | \w+ | [\s\S]
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Token();
}
