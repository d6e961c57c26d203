namespace TinyUi;

/// <summary>How much light a display gives.</summary>
public enum DisplayPower
{
    /// <summary>At its normal contrast.</summary>
    On,

    /// <summary>Readable, at a low contrast that spares the panel.</summary>
    Dimmed,

    /// <summary>Dark, with the panel's supply off.</summary>
    Asleep,
}
