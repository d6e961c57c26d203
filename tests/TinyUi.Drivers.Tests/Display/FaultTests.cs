namespace TinyUi.Drivers.Tests;

public class FaultTests
{
    [Theory]
    [InlineData(BusKind.I2c, false)]
    [InlineData(BusKind.I2c, true)]
    [InlineData(BusKind.Spi, false)]
    [InlineData(BusKind.Spi3Wire, false)]
    [InlineData(BusKind.Parallel8080, false)]
    public void A_failure_at_any_write_whole_or_partial_ends_on_the_right_screen(BusKind bus, bool pageMode)
    {
        List<int> lengths = [];
        Run(bus, pageMode, length =>
        {
            lengths.Add(length);
            return null;
        });

        Assert.True(lengths.Count > 10);
        for (int failing = 0; failing < lengths.Count; failing++)
        {
            // Emulating every pin of a parallel bus is slow, and its framing is that of SPI.
            int length = lengths[failing];
            int[] cuts = bus == BusKind.Parallel8080 ? [length / 2] : [0, 2, 3, length / 2, length - 1, length];
            foreach (int sent in cuts.Where(sent => sent <= length).Distinct())
            {
                int write = 0;
                Assert.NotNull(Run(bus, pageMode, _ => write++ == failing ? sent : null));
            }
        }
    }

    [Fact]
    public void An_unplugged_panel_is_reported_retried_with_back_off_and_restored()
    {
        using Rig rig = new Rig().Open();
        List<OledStatusEventArgs> events = [];
        List<double> attempts = [];
        DateTimeOffset start = rig.Time.GetUtcNow();
        rig.Display.StatusChanged += (_, change) => events.Add(change);
        rig.Glass.Pace = _ => attempts.Add((rig.Time.GetUtcNow() - start).TotalMilliseconds);

        rig.Glass.Unplug();
        rig.Display.Show(Frames.Noise(rig.Display.Size, 1));
        Assert.Equal(OledStatus.Faulted, rig.Display.Status);
        Canvas latest = Frames.Noise(rig.Display.Size, 2);
        rig.Display.Show(latest);
        rig.Display.Contrast = 33;
        rig.Pass(17);
        Assert.Equal([50, 100, 200, 400, 800, 1600, 3200, 5000, 5000], attempts.Zip(attempts.Skip(1), (before, after) => after - before));

        rig.Glass.PlugIn();
        rig.Pass(5);
        rig.AssertShows(latest);
        Assert.Equal(33, rig.Glass.Contrast);
        Assert.Equal([OledStatus.Faulted, OledStatus.Connected], events.Select(change => change.Status));
        Assert.IsType<IOException>(events[0].Error);
    }

    [Fact]
    public void A_panel_that_was_asleep_comes_back_asleep()
    {
        using Rig rig = new Rig().Open();
        Canvas frame = rig.ShowNoise();
        rig.Glass.Unplug();
        rig.Display.SetPower(DisplayPower.Asleep);
        rig.Glass.PlugIn();
        rig.Pass(1);
        Assert.Equal((OledStatus.Connected, false), (rig.Display.Status, rig.Glass.IsLit));
        rig.Display.SetPower(DisplayPower.On);
        rig.AssertShows(frame);
    }

    [Fact]
    public void A_panel_may_be_missing_at_first_if_that_is_allowed()
    {
        using Rig rig = new();
        rig.Glass.Unplug();
        Canvas frame = Frames.Noise(new Size(128, 64), 1);
        rig.Open(new OledOptions { AllowMissing = true }).Display.Show(frame);
        Assert.Equal(OledStatus.Faulted, rig.Display.Status);
        rig.Glass.PlugIn();
        rig.Pass(1);
        rig.AssertShows(frame);
    }

    [Fact]
    public void Dispose_cuts_the_supply_though_the_bus_is_dead()
    {
        using Rig rig = new Rig().Open(new OledOptions { SupplyPin = 23 });
        rig.Glass.Unplug();
        rig.Display.Dispose();
        Assert.Equal("pin vcc 0", rig.Lines[^1]);
    }

    [Fact]
    public async Task A_setting_does_not_wait_for_a_stuck_bus_and_is_sent_afterwards()
    {
        using Rig rig = new Rig().Open();
        using ManualResetEventSlim stuck = new(), released = new();
        rig.Glass.Pace = _ =>
        {
            stuck.Set();
            released.Wait(TimeSpan.FromSeconds(30));
        };
        Canvas frame = Frames.Noise(rig.Display.Size, 1);
        Task sender = Task.Run(() => rig.Display.Show(frame));
        stuck.Wait();

        rig.Display.Contrast = 5;
        rig.Display.Rotation = Rotation.Clockwise180;
        Assert.False(sender.IsCompleted);
        released.Set();
        await sender;

        Assert.Equal(5, rig.Glass.Contrast);
        rig.AssertShows(frame);
    }

    [Fact]
    public async Task A_setting_made_in_a_handler_leaves_the_write_to_another_thread()
    {
        using Rig rig = new Rig().Open();
        App app = new(rig.Display);
        TaskCompletionSource<Thread> handler = new(), writer = new();
        rig.Glass.CommandDecoded += command => _ = command.StartsWith("81 05", StringComparison.Ordinal) && writer.TrySetResult(Thread.CurrentThread);
        app.Post(() =>
        {
            rig.Display.Contrast = 5;
            handler.SetResult(Thread.CurrentThread);
        });
        Task run = app.RunAsync(new Row(), new CancellationTokenSource().Token);

        Assert.NotSame(await handler.Task, await writer.Task);
        app.Stop();
        await run;
    }

    [Fact]
    public void An_exception_from_a_status_handler_on_the_timer_comes_out_of_the_next_frame()
    {
        using Rig rig = new Rig().Open();
        Canvas frame = rig.ShowNoise();
        rig.Display.StatusChanged += (_, change) => _ = change.Status == OledStatus.Faulted ? throw new FormatException() : 0;
        rig.Glass.Unplug();
        rig.Pass(3);
        rig.Glass.PlugIn();
        rig.Pass(3);

        Assert.Throws<FormatException>(() => rig.Display.Show(frame));
        rig.Display.Show(frame);
        rig.AssertShows(frame);
    }

    [Fact]
    public async Task Frames_settings_and_healing_may_race()
    {
        using Rig rig = new Rig(Panels.Ssd1315_72x40).Open();
        await Task.WhenAll(
            Task.Run(() => Repeat(i => rig.Display.Show(Frames.Noise(rig.Display.Size, i)))),
            Task.Run(() => Repeat(i => rig.Display.Rotation = (Rotation)(i % 4 * 90))),
            Task.Run(() => Repeat(i => rig.Display.Contrast = (byte)i)),
            Task.Run(() => Repeat(_ => rig.Time.Advance(TimeSpan.FromSeconds(3)))));

        Assert.Null(rig.Display.LastError);
        Assert.Equal(200, rig.Glass.Contrast);
        rig.ShowNoise();

        static void Repeat(Action<int> step) => Enumerable.Range(1, 200).ToList().ForEach(step);
    }

    // Start-up, frames, a scroll, settings, sleep, a rotation and a step of healing. Gives the error that the display met.
    private static Exception Run(BusKind bus, bool pageMode, Func<int, int?> failAfter)
    {
        using Rig rig = new(Panels.Ssd1306_96x16, bus);
        rig.Glass.FailAfter = failAfter;
        Oled display = rig.Open(new OledOptions { PageModeOnly = pageMode }).Display;
        Canvas frame = Frames.Noise(display.Size, 1);
        display.Show(frame);
        display.Contrast = 40;
        display.SetPower(DisplayPower.Asleep);
        display.SetPower(DisplayPower.On);
        display.Rotation = Rotation.Clockwise180;
        display.Show(frame = Frames.Of(frame.ToBitmap(), display.Size, top: 1));
        frame.FillRectangle(new Rectangle(5, 5, 5, 5), Ink.Invert);
        display.Show(frame);
        rig.Time.Advance(TimeSpan.FromSeconds(3));
        rig.Time.Advance(TimeSpan.FromSeconds(0.1));

        Assert.Equal((OledStatus.Connected, 40), (display.Status, (int)rig.Glass.Contrast));
        rig.AssertShows(frame);
        rig.Glass.FailAfter = null;
        return display.LastError;
    }
}
