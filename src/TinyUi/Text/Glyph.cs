namespace TinyUi;

/// <summary>The pixels of one character, in page layout, and where they go.</summary>
/// <param name="Pages">The pixels.</param>
/// <param name="Width">Their width.</param>
/// <param name="Height">Their height.</param>
/// <param name="Left">From the pen to their first column. It may be negative.</param>
/// <param name="Top">How far their first row is above the baseline.</param>
/// <param name="Advance">How far the pen moves.</param>
/// <param name="Extent">From the pen to where a line ends if this glyph is its last: past all ink, but before the gap.</param>
internal sealed record Glyph(byte[] Pages, int Width, int Height, int Left, int Top, int Advance, int Extent);
