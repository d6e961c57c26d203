namespace TinyUi.Simulator;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.Media;

/// <summary>The middle of the window: the glass, the tools that act on it, and any exception.</summary>
internal static class BenchPane
{
    public static Control Create(Simulation simulation, Binder binder)
    {
        Bench bench = new(simulation) { Background = Brushes.Transparent };
        ScrollViewer scroller = new() { Content = bench, HorizontalScrollBarVisibility = ScrollBarVisibility.Auto };
        scroller.SizeChanged += (_, change) => bench.Room = change.NewSize;
        binder.Each(bench.Update);

        Wheel wheel = new();
        scroller.AddHandler(InputElement.PointerWheelChangedEvent, OnWheel, RoutingStrategies.Tunnel);

        return new DockPanel
        {
            Background = Look.Backdrop,
            Children =
            {
                FailureBanner(simulation, binder).Docked(Dock.Top),
                SharingBanner(simulation, binder).Docked(Dock.Top),
                Tools(simulation, binder, bench).Docked(Dock.Bottom),
                scroller,
            },
        };

        void OnWheel(object? sender, PointerWheelEventArgs turn)
        {
            int detents = wheel.Take(turn);
            if (detents != 0 && turn.KeyModifiers.HasFlag(KeyModifiers.Control))
            {
                bench.ChosenZoom = bench.Zoom - detents;
            }
            else if (detents != 0)
            {
                simulation.Controls.Turn(detents);
            }
        }
    }

    private static Control Tools(Simulation simulation, Binder binder, Bench bench)
    {
        ToggleButton fit = binder.Toggle("Fit", "Zoom to fit the window", () => bench.ChosenZoom is null, on => bench.ChosenZoom = on ? null : bench.Zoom);
        TextBlock zoom = binder.Text(Look.Note(), () => $"{bench.Zoom}×");
        (zoom.Width, zoom.TextAlignment) = (26, TextAlignment.Center);
        Control tools = Look.Spread(
            Look.Row(
                6,
                binder.Button("−", "Zoom out (Ctrl+wheel)", () => bench.ChosenZoom = bench.Zoom - 1),
                zoom,
                binder.Button("+", "Zoom in (Ctrl+wheel)", () => bench.ChosenZoom = bench.Zoom + 1),
                fit,
                new Border { Width = 6 },
                binder.Toggle("Sent windows", "Mark the areas that the last frame wrote", () => bench.ShowsWindows, on => bench.ShowsWindows = on),
                binder.Toggle("Widget bounds", "Outline every widget", () => bench.ShowsBounds, on => bench.ShowsBounds = on)),
            Look.Row(
                6,
                binder.Toggle("Unplug", "Pull the panel out; click again to plug it back", () => simulation.Active.Module.IsUnplugged, on => (on ? (Action)simulation.Unplug : simulation.PlugIn)()),
                binder.Enabled(binder.Button("Noise", "Scramble the panel's RAM and settings, and watch it heal", simulation.AddNoise), () => !simulation.Active.Module.IsUnplugged),
                binder.Button("Restart", "Build the screen anew (F5)", () => simulation.Restart())));
        tools.Margin = new Thickness(16, 4, 16, 14);
        return tools;
    }

    private static DockPanel SharingBanner(Simulation simulation, Binder binder)
    {
        ToggleButton share = binder.Toggle("Input to all", "Send every key to every panel's app", () => simulation.SharesInput, on => simulation.SharesInput = on);
        share.Margin = new Thickness(16, 0, 0, 0);
        TextBlock note = binder.Text(Look.Note(), () => simulation.SharesInput
            ? "Each panel runs its own copy of the app, so an action runs once for each panel. F5 puts them in step."
            : "Each panel runs its own copy of the app. Only the outlined one gets your input; click another to change.");
        return binder.Visible(new DockPanel { Margin = new Thickness(16, 12, 16, 0), Children = { share.Docked(Dock.Right), note } }, () => simulation.ShowsAll);
    }

    private static Border FailureBanner(Simulation simulation, Binder binder)
    {
        SelectableTextBlock summary = new() { Foreground = Look.Problem, FontWeight = FontWeight.SemiBold, TextWrapping = TextWrapping.Wrap, MaxLines = 3, Margin = new Thickness(0, 6, 12, 6) };
        SelectableTextBlock trace = new() { FontFamily = Look.Mono, FontSize = 11, Foreground = Look.Text, LineHeight = 16, TextWrapping = TextWrapping.Wrap };
        binder.Text(summary, () => simulation.Failure is not { } failure ? "" : failure.Count > 1 ? $"{failure.Summary} ({failure.Count} times)" : failure.Summary);
        binder.Text(trace, () => simulation.Failure?.Details ?? "");
        ScrollViewer details = new() { Content = trace, MaxHeight = 96, Margin = new Thickness(0, 6) };
        Button dismiss = binder.Button("Dismiss", "Hide this exception", simulation.DismissFailure);
        return binder.Visible(
            new Border
            {
                Background = Look.Brush(0x2A181B),
                BorderBrush = Look.Brush(0x57292E),
                BorderThickness = new Thickness(1),
                CornerRadius = new CornerRadius(8),
                Margin = new Thickness(16, 14, 16, 0),
                Padding = new Thickness(14, 10, 10, 4),
                Child = new DockPanel { Children = { details.Docked(Dock.Bottom), dismiss.Docked(Dock.Right), summary } },
            },
            () => simulation.Failure is not null);
    }
}
