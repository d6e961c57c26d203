using System.Globalization;
using Microsoft.Extensions.Time.Testing;
using TinyUi.Drivers;
using Xunit.Abstractions;

namespace TinyUi.Gallery.Tests;

/// <summary>It weighs the whole heap, so nothing may run beside it.</summary>
[CollectionDefinition(nameof(SoakTests), DisableParallelization = true)]
[Collection(nameof(SoakTests))]
public sealed class SoakTests(ITestOutputHelper output)
{
    private static readonly int Steps = int.Parse(Environment.GetEnvironmentVariable("TINYUI_SOAK_STEPS") ?? "20000", CultureInfo.InvariantCulture);

    [Theory]
    [InlineData("ssd1315-72x40", 1)]
    [InlineData("ssd1315-128x64", 2)]
    [InlineData("ssd1317-96x96", 3)]
    public void Random_use_never_throws_never_leaves_the_panel_wrong_and_keeps_memory_flat(string id, int seed)
    {
        Random random = new(seed);
        FakeTimeProvider time = new();
        EmulatedPanel panel = new(Panels.Find(id));
        using Oled oled = panel.Open(new OledOptions { TimeProvider = time, PowerDownOnExit = false });
        ManualInput input = new();
        App app = new(oled, input) { TimeProvider = time };
        HashSet<string> opened = [];
        Task Open(Demo demo)
        {
            opened.Add(demo.Name);
            return demo.ShowAsync(app);
        }

        Demo[] demos = [.. Catalog.All];
        app.Push(Catalog.Home(Open));
        List<long> heap = [];
        for (int step = 1; step <= Steps; step++)
        {
            Act(random, input, time);
            app.Update();

            // Chance alone would seldom get to the deeper screens.
            if (step % 20 == 0 && (step <= 20 * demos.Length || random.Next(4) == 0))
            {
                GoHome(app);
                _ = Open(demos[step / 20 % demos.Length]);
            }

            if (step % 10 == 0)
            {
                AssertPanelIsRight(app, panel, input, time);
            }

            if (step % (Steps / 4) == 0)
            {
                GoHome(app);
                time.Advance(TimeSpan.FromSeconds(5));
                app.Update();
                heap.Add(GC.GetTotalMemory(forceFullCollection: true));
            }
        }

        output.WriteLine($"{Steps} steps on {id}; heap after each quarter: {string.Join(", ", heap)} bytes");
        Assert.Equal(demos.Length, opened.Count);
        Assert.InRange(heap[^1] - heap[1], long.MinValue, 200_000);
    }

    private static void Act(Random random, ManualInput input, FakeTimeProvider time)
    {
        Key key = (Key)random.Next(6);
        Action[] acts = [() => input.Press(key), () => input.Press(Key.Select), () => input.KeyDown(key), () => input.KeyUp(key), () => input.Turn(random.Next(-4, 5))];
        acts[random.Next(acts.Length)]();

        // Time is what changes the demos' states.
        time.Advance(TimeSpan.FromMilliseconds(random.Next(400)));
    }

    private static void GoHome(App app)
    {
        while (app.Pop())
        {
        }

        app.Update();
    }

    private static void AssertPanelIsRight(App app, EmulatedPanel panel, ManualInput input, FakeTimeProvider time)
    {
        // A slide must end before the panel can equal a still picture.
        Array.ForEach(Enum.GetValues<Key>(), input.KeyUp);
        app.Update();
        time.Advance(TimeSpan.FromMilliseconds(250));
        app.Update();
        Bitmap shown = panel.ToBitmap();

        // This has every widget read, measured and painted again.
        app.Reconfigure();
        app.Update();
        Pixels.Equal(app.Tree.Canvas.ToBitmap(), shown);
    }
}
