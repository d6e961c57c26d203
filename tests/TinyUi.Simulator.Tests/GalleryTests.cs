using Avalonia.Input;
using TinyUi.Gallery;

namespace TinyUi.Simulator.Tests;

public sealed class GalleryTests
{
    [AvaloniaFact]
    public void Every_page_runs_beside_its_whole_code()
    {
        using Rig rig = Open();
        foreach (Demo demo in Catalog.All)
        {
            Assert.Contains(demo.Code, rig.Text);
            Assert.True(rig.Picture.Pages.ContainsAnyExcept((byte)0), $"{demo.Title} is dark.");
            Assert.Equal((null, 1), (rig.Simulation.Failure, rig.RunningApps));
            rig.Window.RaiseEvent(new KeyEventArgs { RoutedEvent = InputElement.KeyDownEvent, Key = Avalonia.Input.Key.PageDown });
            rig.Step(0.02);
        }
    }

    [AvaloniaFact]
    public void Hardware_without_buttons_turns_its_own_pages()
    {
        using CancellationTokenSource stop = new();
        using Rig rig = new(app =>
        {
            app.Post(() => _ = Hardware.TurnPagesAsync(app, stop.Token));
            return new Label("Home");
        });
        rig.Step(10);
        using Rig third = new(app => Catalog.All.ElementAt(2).Build(new Ticker(app)));
        stop.Cancel();
        Assert.Equal(third.Picture, rig.Picture);
    }

    /// <summary>It is also the manual's picture, which is written where TINYUI_SCREENSHOT says.</summary>
    [AvaloniaFact]
    public void Screenshot_shows_the_glass_large()
    {
        using Rig rig = Open();
        rig.Click("Thermostat page");
        rig.Tap(PhysicalKey.Enter, PhysicalKey.ArrowDown, PhysicalKey.ArrowDown, PhysicalKey.Escape);
        rig.Step(20);
        rig.Tap(PhysicalKey.ArrowUp, PhysicalKey.ArrowUp, PhysicalKey.ArrowUp);
        rig.Click("Sent windows");
        rig.Click(rig.Views.Single());
        Assert.InRange(rig.Views.Single().Zoom, 5, 16);

        using Avalonia.Media.Imaging.WriteableBitmap frame = rig.Capture();
        Assert.Equal(new Avalonia.PixelSize(1280, 800), frame.PixelSize);
        if (Environment.GetEnvironmentVariable("TINYUI_SCREENSHOT") is { Length: > 0 } path)
        {
            frame.Save(path);
        }
    }

    private static Rig Open() => new(surroundings => GalleryWindow.Create(Panels.Ssd1315_128x64, surroundings));
}
