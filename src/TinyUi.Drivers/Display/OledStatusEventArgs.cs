namespace TinyUi.Drivers;

/// <summary>A change of <see cref="Oled.Status"/>.</summary>
public sealed class OledStatusEventArgs : EventArgs
{
    internal OledStatusEventArgs(OledStatus status, Exception? error) => (Status, Error) = (status, error);

    /// <summary>The new status.</summary>
    public OledStatus Status { get; }

    /// <summary>What the bus threw, when the status is <see cref="OledStatus.Faulted"/>.</summary>
    public Exception? Error { get; }
}
