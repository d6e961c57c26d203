namespace TinyUi.Tests;

/// <summary>The threaded run. These wait for events, never for time; the timeouts only keep a failure from hanging.</summary>
public sealed class RunTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly SpyDisplay _display = new();
    private readonly ManualInput _input = new();
    private readonly App _app;

    public RunTests() => _app = new App(_display, _input);

    [Fact]
    public async Task Cancelling_ends_the_run_normally_and_puts_the_display_to_sleep()
    {
        using CancellationTokenSource stop = new();
        Task run = _app.RunAsync(new Label("Hi"), stop.Token);
        _display.NextFrame();
        await stop.CancelAsync();
        await run.WaitAsync(Patience);

        Assert.Equal([DisplayPower.On, DisplayPower.Asleep], _display.Powers);
        Assert.Contains("new App", (await Assert.ThrowsAsync<InvalidOperationException>(() => _app.RunAsync(new Label("")))).Message);
    }

    [Fact]
    public async Task A_flood_of_values_during_one_slow_frame_becomes_one_more_frame_with_the_last()
    {
        State<int> count = new(0);
        using SemaphoreSlim onBus = new(0), letGo = new(0);
        _display.BeforeShow = () =>
        {
            onBus.Release();
            letGo.Wait(Patience);
        };
        Task run = _app.RunAsync(new ValueLabel<int>(count));
        await onBus.WaitAsync(Patience);
        Parallel.For(1, 50_000, value => count.Value = value);
        count.Value = 123;
        letGo.Release(100);

        _display.NextFrame();
        Pixels.Equal(Wide(new Label("123")).Picture, _display.NextFrame());
        _app.Stop();
        await run.WaitAsync(Patience);
        Assert.Empty(_display.Frames);
    }

    [Fact]
    public async Task A_stuck_bus_does_not_hold_back_input()
    {
        TaskCompletionSource onBus = new(), pressed = new();
        using ManualResetEventSlim letGo = new();
        _display.BeforeShow = () =>
        {
            onBus.TrySetResult();
            letGo.Wait(Patience);
        };
        Task run = _app.RunAsync(new Menu("") { new HeadingItem(""), new ActionItem("A", () => { }), new ActionItem("B", () => pressed.SetResult()) });
        await onBus.Task.WaitAsync(Patience);
        _input.Press(Down);
        _input.Press(Select);
        await pressed.Task.WaitAsync(Patience);

        Assert.Empty(_display.Frames);
        letGo.Set();
        _app.Stop();
        await run.WaitAsync(Patience);
    }

    [Fact]
    public async Task A_change_from_the_wrong_thread_says_what_to_do_and_changes_nothing()
    {
        Label label = new("a");
        ToggleItem item = new("b", new State<bool>(true));
        Menu menu = new("") { item };
        Column column = new(label, menu);
        Task run = _app.RunAsync(column);

        foreach (Action change in new Action[] { () => label.Text = "x", () => column.Clear(), () => item.Label = "x", () => menu.Remove(item), () => _app.Push(new Row()) })
        {
            Assert.Contains("app.Post", Assert.Throws<InvalidOperationException>(change).Message);
        }

        Assert.Equal(("a", 2, "b", 1), (label.Text, column.Count, item.Label, menu.Count));
        _app.Post(() => label.Text = "posted");
        _app.Post(_app.Stop);
        await run.WaitAsync(Patience);
        Assert.Equal("posted", label.Text);
    }

    [Theory]
    [InlineData("handler")]
    [InlineData("async handler")]
    [InlineData("paint")]
    [InlineData("display")]
    public async Task An_exception_reaches_the_caller_with_the_display_asleep(string where)
    {
        InvalidDataException error = new();
        _display.BeforeShow = () => _ = where == "display" ? throw error : 0;
        Task run = _app.RunAsync(new Surface((canvas, size) => _ = where == "paint" ? throw error : 0));
        _app.Post(() => _ = where == "handler" ? throw error : 0);
        _app.Post(async () =>
        {
            await Task.Yield();
            _ = where == "async handler" ? throw error : 0;
        });

        Assert.Same(error, await Assert.ThrowsAsync<InvalidDataException>(() => run.WaitAsync(Patience)));
        Assert.Equal(DisplayPower.Asleep, _display.Powers[^1]);
    }

    [Fact]
    public async Task A_dialog_opened_from_another_thread_is_answered_and_one_left_open_ends_with_the_app()
    {
        Task run = _app.RunAsync(new Label(""));
        _display.NextFrame();
        Task<bool> first = _app.ConfirmAsync("Sure?");
        _display.NextFrame();
        _input.Press(Down);
        _input.Press(Select);
        Assert.True(await first.WaitAsync(Patience));

        Task<string> second = _app.AskTextAsync("Name");
        _app.Stop();
        await run.WaitAsync(Patience);
        Assert.Null(await second.WaitAsync(Patience));
        Assert.False(await _app.ConfirmAsync("Late?").WaitAsync(Patience));
    }

    [Fact]
    public async Task Timers_run_on_the_UI_thread_by_the_apps_clock()
    {
        Microsoft.Extensions.Time.Testing.FakeTimeProvider time = new();
        App app = new(_display) { TimeProvider = time };
        App current = null;
        app.After(TimeSpan.FromDays(100), () => (current = App.Current).Stop());
        Task run = app.RunAsync(new Label(""));
        _display.NextFrame();
        time.Advance(TimeSpan.FromDays(100));

        await run.WaitAsync(Patience);
        Assert.Same(app, current);
    }
}
