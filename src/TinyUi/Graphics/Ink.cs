namespace TinyUi;

/// <summary>What drawing does to a pixel.</summary>
public enum Ink
{
    /// <summary>Lights it.</summary>
    Set,

    /// <summary>Darkens it.</summary>
    Clear,

    /// <summary>Flips it. A shape touches each of its pixels once, so drawing it again undoes it.</summary>
    Invert,
}
