using System.Runtime.CompilerServices;

namespace TinyUi.Gallery;

/// <summary>A screen of the gallery, the code that makes it, and the input that the tour gives it.</summary>
internal sealed record Demo(string Title, Func<Ticker, Widget> Build, Step[] Script, string Code)
{
    /// <summary>The title as a file name.</summary>
    public string Name => Title.Replace(' ', '-').ToLowerInvariant();

    /// <summary>Whether the demo is about text that does not fit.</summary>
    public bool ShortensText { get; init; }

    /// <summary>The compiler hands over the lambda's own source, so the code shown is the code that runs.</summary>
    public static Demo Of(string title, Step[] script, Func<Ticker, Widget> build, [CallerArgumentExpression(nameof(build))] string code = "") =>
        new(title, build, script, Body(code));

    /// <summary>A demo that has a source file to itself.</summary>
    public static Demo InFile(string title, Step[] script, Func<Ticker, Widget> build, [CallerFilePath] string path = "")
    {
        using StreamReader source = new(Assets.Open(path[(path.LastIndexOfAny(['/', '\\']) + 1)..]));
        string code = source.ReadToEnd();
        return new Demo(title, build, script, Outdent(code[code.IndexOf("    private static", StringComparison.Ordinal)..code.LastIndexOf('}')]));
    }

    /// <summary>Shows the demo until it is left, and then undoes what it did to the app.</summary>
    public async Task ShowAsync(App app)
    {
        using Ticker ticker = new(app);
        await app.ShowAsync(Build(ticker));
        app.CustomizeTheme = null;
    }

    private static string Body(string lambda)
    {
        string body = lambda[(lambda.IndexOf("=>", StringComparison.Ordinal) + 2)..].Trim();
        return body.StartsWith('{') ? Outdent(body[1..^1]) : Outdent(new string(' ', 8) + body);
    }

    private static string Outdent(string code)
    {
        string[] lines = code.ReplaceLineEndings("\n").Split('\n');
        int indent = lines.Where(line => line.Trim().Length > 0).Min(line => line.Length - line.TrimStart().Length);
        return string.Join('\n', lines.Select(line => line[Math.Min(indent, line.Length)..])).Trim();
    }
}
