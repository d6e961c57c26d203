using Avalonia.Input;
using TinyUi.Imaging;

namespace TinyUi.Simulator.Tests;

public sealed class GlassTests
{
    private readonly Sample _app = new();

    [AvaloniaTheory]
    [InlineData("0°")]
    [InlineData("90°")]
    [InlineData("180°")]
    [InlineData("270°")]
    public void Every_pixel_is_drawn_in_the_colour_of_its_glass(string rotation)
    {
        using Rig rig = new(_app.Build, Panels.Ssd1315_128x64);
        rig.Pick("Rotation", rotation);
        Func<int, int, Color> seen = rig.Render();
        Bitmap picture = rig.Picture;
        HashSet<Color> lit = [];
        for (int y = 0; y < picture.Height; y++)
        {
            for (int x = 0; x < picture.Width; x++)
            {
                Assert.Equal(picture[x, y], seen(x, y).GetBrightness() > 0.1);
                if (picture[x, y])
                {
                    Assert.Equal(rig.Module.ColorBand.Contains(x, y) ? GlassLook.Blue.BandColor : GlassLook.Blue.Color, seen(x, y));
                    lit.Add(seen(x, y));
                }
            }
        }

        Assert.Contains(GlassLook.Blue.Color, lit);
    }

    [AvaloniaFact]
    public void The_glass_dims_and_sleeps_also_across_a_change_of_panel()
    {
        using Rig rig = new(app =>
        {
            app.BurnInCare = new BurnInCare { DimAfter = TimeSpan.FromSeconds(1), SleepAfter = TimeSpan.FromSeconds(2) };
            return new Surface((canvas, size) => canvas.FillRectangle(new Rectangle(Point.Empty, size)));
        });
        Assert.Equal(255, rig.Render()(5, 5).B);
        rig.Step(1);
        Assert.InRange(rig.Render()(5, 5).B, 60, 140);
        rig.Step(1);
        rig.Pick("Panel", "SSD1315 72×40");
        Assert.InRange(rig.Render()(5, 5).B, 0, 20);
        Assert.Contains("asleep", rig.Text);
        rig.Tap(PhysicalKey.Enter);
        Assert.Equal(255, rig.Render()(5, 5).B);
    }

    [AvaloniaFact]
    public void Changing_the_hardware_keeps_the_place_and_shows_what_a_fresh_start_would()
    {
        using Rig fresh = new(new Sample().Build, Panels.Ssd1317_96x96);
        fresh.Tap(PhysicalKey.ArrowDown, PhysicalKey.Enter);

        using Rig rig = new(_app.Build);
        rig.Tap(PhysicalKey.ArrowDown, PhysicalKey.Enter);
        rig.Pick("Speed", "100 kHz");
        rig.Pick("Rotation", "90°");
        Assert.Equal(new Size(64, 128), rig.Picture.Size);
        rig.Pick("Panel", "SSD1315 128×64");
        rig.Pick("Bus", "8080");
        rig.Pick("Panel", "SSD1317 96×96");

        Assert.Equal(new Setup(Panels.Ssd1317_96x96, BusKind.Spi, 8_000_000, Rotation.Clockwise90), rig.Simulation.Setup);
        Assert.Equal(fresh.Picture, rig.Picture);
        Assert.Equal(1, _app.Builds);
    }

    [AvaloniaTheory]
    [InlineData("0°")]
    [InlineData("90°")]
    [InlineData("180°")]
    [InlineData("270°")]
    public void The_overlay_marks_the_window_that_was_sent(string rotation)
    {
        State<bool> on = new(false);
        using Rig rig = new(_ => new Surface((canvas, _) => canvas.FillRectangle(new Rectangle(10, 20, on.Value ? 2 : 0, 2))));
        rig.Pick("Rotation", rotation);
        on.Value = true;
        rig.Step();
        Rectangle window = Assert.Single(rig.Module.Log.History.Windows);
        Assert.True(window.Contains(new Rectangle(10, 20, 2, 2)) && window.Width * window.Height == 16, $"{window}");

        Color plain = rig.Render()(window.X, window.Y);
        rig.Click("Sent windows");
        Assert.True(rig.Render()(window.X, window.Y).R > plain.R + 20);
    }

    [AvaloniaFact]
    public void Widget_bounds_follow_the_layout()
    {
        using Rig rig = new(_ => new Row(new Label("a") { Width = 30 }, new Label("b") { Width = Length.Fill }) { Spacing = 0 });
        Assert.Contains(rig.Simulation.Active.Bounds, bounds => bounds is { X: 30, Width: 98 });
        rig.Pick("Panel", "SSD1315 72×40");
        Assert.Contains(rig.Simulation.Active.Bounds, bounds => bounds is { X: 30, Width: 42 });
    }

    [AvaloniaFact]
    public void The_zoom_fits_the_window_until_one_is_chosen()
    {
        using Rig rig = new(_app.Build);
        int fitted = rig.Views.Single().Zoom;
        rig.Click("−");
        Assert.Equal(fitted - 1, rig.Views.Single().Zoom);
        rig.Pick("Panel", "SSD1315 72×40");
        Assert.Equal(fitted - 1, rig.Views.Single().Zoom);
        rig.Click("Fit");
        Assert.True(rig.Views.Single().Zoom > fitted);
    }
}
