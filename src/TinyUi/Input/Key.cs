namespace TinyUi;

/// <summary>A key of a device. A device may have as few as one; the rest are reached by holding.</summary>
public enum Key
{
    /// <summary>The previous item, or a higher value.</summary>
    Up,

    /// <summary>The next item, or a lower value.</summary>
    Down,

    /// <summary>The previous field or page; otherwise as <see cref="Back"/>.</summary>
    Left,

    /// <summary>The next field or page, or into a submenu.</summary>
    Right,

    /// <summary>Activates or commits. Held, it is <see cref="Back"/>.</summary>
    Select,

    /// <summary>Cancels an edit, or leaves the screen.</summary>
    Back,
}
