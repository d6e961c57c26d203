using System.Diagnostics.Metrics;

namespace TinyUi.Drivers;

/// <summary>The counters of the <c>TinyUi.Drivers</c> meter, tagged with a panel's id.</summary>
internal sealed class DriverMetrics(Panel panel)
{
    private static readonly Meter Meter = new("TinyUi.Drivers");
    private static readonly Counter<long> Frames = Meter.CreateCounter<long>("tinyui.frames", "{frame}", "Frames given to the driver.");
    private static readonly Counter<long> Bytes = Meter.CreateCounter<long>("tinyui.bus.bytes", "By", "Bytes that the bus took, control bytes included.");
    private static readonly Counter<long> Writes = Meter.CreateCounter<long>("tinyui.bus.writes", "{write}", "Writes that the bus took.");
    private static readonly Counter<long> Faults = Meter.CreateCounter<long>("tinyui.bus.faults", "{fault}", "Failed attempts to update, heal or start the panel.");

    private readonly KeyValuePair<string, object?> _panel = new("panel", panel.Id);

    public void CountFrame() => Frames.Add(1, _panel);

    public void CountWrite(int bytes)
    {
        Writes.Add(1, _panel);
        Bytes.Add(bytes, _panel);
    }

    public void CountFault() => Faults.Add(1, _panel);
}
