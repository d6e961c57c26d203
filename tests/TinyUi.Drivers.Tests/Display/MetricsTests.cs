using System.Diagnostics.Metrics;
using Microsoft.Extensions.Time.Testing;

namespace TinyUi.Drivers.Tests;

public class MetricsTests
{
    [Theory]
    [InlineData(BusKind.I2c, 1)]
    [InlineData(BusKind.Spi, 0)]
    [InlineData(BusKind.Spi3Wire, 0)]
    public void The_counters_agree_with_what_crossed_the_bus(BusKind bus, long faults)
    {
        // An id of its own keeps the panels of other tests out of the sums.
        EmulatedPanel glass = new(Panels.Ssd1306_128x64 with { Id = $"metered-{bus}" }, bus);
        Dictionary<string, long> sums = new() { ["tinyui.bus.faults"] = 0 };
        using MeterListener listener = new() { InstrumentPublished = (instrument, self) => self.EnableMeasurementEvents(instrument) };
        listener.SetMeasurementEventCallback<long>((instrument, value, tags, _) =>
        {
            if (instrument.Meter.Name == "TinyUi.Drivers" && tags[0].Value as string == glass.Panel.Id)
            {
                sums[instrument.Name] = sums.GetValueOrDefault(instrument.Name) + value;
            }
        });
        listener.Start();

        using Oled display = glass.Open(new OledOptions { TimeProvider = new FakeTimeProvider() });
        Canvas frame = new(128, 64);
        frame.DrawCircle(30, 30, 20);
        display.Show(frame);
        Assert.Equal((1, glass.Traffic.Bytes, glass.Traffic.Writes), (sums["tinyui.frames"], sums["tinyui.bus.bytes"], sums["tinyui.bus.writes"]));

        glass.Unplug();
        frame.Clear();
        display.Show(frame);
        Assert.Equal((2, faults), (sums["tinyui.frames"], sums["tinyui.bus.faults"]));
    }
}
