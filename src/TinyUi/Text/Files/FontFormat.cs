namespace TinyUi;

internal enum FontFormat
{
    Unknown,
    Bdf,
    Pcf,
    Hex,
    Outline,
    Gzip,
}
