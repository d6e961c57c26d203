namespace TinyUi.Drivers;

/// <summary>A change of <see cref="Oled.Status"/>.</summary>
public sealed class OledStatusEventArgs(OledStatus status, Exception? error) : EventArgs
{
    /// <summary>The new status.</summary>
    public OledStatus Status { get; } = status;

    /// <summary>What the bus threw, when the status is <see cref="OledStatus.Faulted"/>.</summary>
    public Exception? Error { get; } = error;
}
