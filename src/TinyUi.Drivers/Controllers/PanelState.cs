namespace TinyUi.Drivers;

/// <summary>The settings of a chip that change while it runs.</summary>
internal readonly record struct PanelState(Orientation Orientation, byte Contrast, bool IsInverted, bool Awake);
