namespace TinyUi.Gallery;

/// <summary>The pictures and source files that are built into the gallery.</summary>
internal static class Assets
{
    public static Stream Open(string name) => typeof(Assets).Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException($"The gallery has no {name}.");
}
