namespace TinyUi.Drivers;

/// <summary>The colour of lit pixels. It is fixed in the glass, and matters only to pictures of it.</summary>
public enum GlassColor
{
    /// <summary>White.</summary>
    White,

    /// <summary>Blue.</summary>
    Blue,

    /// <summary>Yellow.</summary>
    Yellow,
}
