using System.Diagnostics.CodeAnalysis;

namespace TinyUi;

/// <summary>An icon in two sizes, so that a theme can pick the one that suits the panel. <see cref="Icons"/> has the built-in ones.</summary>
public sealed class Symbol
{
    /// <summary>Pairs two drawings of one icon.</summary>
    public Symbol(Bitmap small, Bitmap large)
    {
        ArgumentNullException.ThrowIfNull(small);
        ArgumentNullException.ThrowIfNull(large);
        (Small, Large) = (small, large);
    }

    /// <summary>The picture that goes beside a line of text. A built-in one is 8x8.</summary>
    public Bitmap Small { get; }

    /// <summary>The picture for where there is more room. A built-in one is 16x16.</summary>
    public Bitmap Large { get; }

    /// <summary>Uses one picture for both sizes.</summary>
    [return: NotNullIfNotNull(nameof(picture))]
    public static implicit operator Symbol?(Bitmap? picture) => picture is null ? null : new Symbol(picture, picture);
}
