using System.Reflection;
using System.Reflection.Metadata;
using Avalonia.Input;
using Microsoft.Extensions.Time.Testing;

namespace TinyUi.Simulator.Tests;

public sealed class LifetimeTests
{
    private readonly Sample _app = new();

    [AvaloniaFact]
    public void An_exception_from_a_handler_shows_and_the_app_goes_on()
    {
        int runs = 0;
        using Rig rig = new(_ => new Menu("Main") { new ActionItem("Fail", () => Fail()) });
        rig.Tap(PhysicalKey.Enter, PhysicalKey.Enter);
        Assert.Equal(2, runs);
        Assert.Contains("FormatException: No sensor (2 times)", rig.Text);
        Assert.Equal(2, rig.Errors.ToString().Split("No sensor").Length);
        rig.Click("Dismiss");
        Assert.DoesNotContain("No sensor", rig.Text);

        void Fail()
        {
            runs++;
            throw new FormatException("No sensor");
        }
    }

    [AvaloniaFact]
    public void A_hot_reload_rebuilds_a_screen_that_failed_to_build()
    {
        bool isBroken = true;
        using Rig rig = new(app => isBroken ? throw new FormatException("Typo") : _app.Build(app));
        Assert.Contains("FormatException: Typo", rig.Text);
        Assert.Contains("The app has stopped", rig.Text);
        rig.Pick("Panel", "SSD1315 72×40");

        // As the runtime finds it.
        isBroken = false;
        typeof(Desktop).Assembly.GetCustomAttribute<MetadataUpdateHandlerAttribute>()!.HandlerType.GetMethod("UpdateApplication")!.Invoke(null, [null]);
        rig.Step();
        rig.Tap(PhysicalKey.Enter);
        Assert.Equal(["First"], _app.Ran);
        Assert.DoesNotContain("Typo", rig.Text);
        Assert.Equal(Panels.Ssd1315_72x40, rig.Simulation.Setup.Panel);
    }

    [AvaloniaFact]
    public void A_restart_ends_the_old_apps_timers_and_closing_ends_the_new_ones()
    {
        int ticks = 0;
        using Rig rig = new(app =>
        {
            app.Every(TimeSpan.FromSeconds(1), () => ticks++);
            return _app.Build(app);
        });
        rig.Tap(PhysicalKey.F5);
        rig.Step(3);
        Assert.Equal((2, 3, 1), (_app.Builds, ticks, rig.RunningApps));
        rig.Window.Close();
        Assert.Equal(0, rig.RunningApps);
    }

    [Fact]
    public async Task On_real_threads_the_app_draws_and_survives_changes_and_restarts()
    {
        TimeSpan patience = TimeSpan.FromMinutes(1);
        using SemaphoreSlim painted = new(0);
        int width = 0;
        using Simulation simulation = new(
            _ => new Surface((_, size) =>
            {
                width = size.Width;
                painted.Release();
            }),
            Panels.Ssd1306_128x64,
            InputScheme.Everything,
            Surroundings.Real with { Time = new FakeTimeProvider { AutoAdvanceAmount = TimeSpan.FromMilliseconds(20) } });
        foreach (Panel panel in Panels.All)
        {
            simulation.Setup = simulation.Setup with { Panel = panel };
            while (Volatile.Read(ref width) != panel.Width)
            {
                Assert.True(await painted.WaitAsync(patience));
            }
        }

        Task first = simulation.Active.Run;
        width = 0;
        simulation.Restart();
        await first.WaitAsync(patience);
        while (Volatile.Read(ref width) == 0)
        {
            Assert.True(await painted.WaitAsync(patience));
        }

        Assert.Null(simulation.Failure);
        Assert.False(simulation.Active.Run.IsCompleted);
    }

    [Fact]
    public void Bad_arguments_are_refused_before_a_window_opens()
    {
        Assert.Throws<ArgumentNullException>(() => Desktop.Run(null!));
        Assert.Throws<ArgumentOutOfRangeException>(() => Desktop.Run(_app.Build, scheme: (InputScheme)99));
        Assert.ThrowsAny<ArgumentException>(() => Desktop.Run(_app.Build, Panels.Ssd1306_128x64 with { Width = 500 }));
    }
}
