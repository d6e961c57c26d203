namespace TinyUi;

/// <summary>A text that is fixed, or comes from a function of states.</summary>
/// <param name="Shown">The fixed text, or what the function gave when it was last pulled.</param>
/// <param name="Source">The function, if there is one.</param>
internal readonly record struct LiveText(string? Shown, Func<string?>? Source = null)
{
    public string? Current => Source is null ? Shown : Source();

    public static LiveText Following(Func<string?> source) => new(null, source);

    public LiveText Pull() => this with { Shown = Current };
}
