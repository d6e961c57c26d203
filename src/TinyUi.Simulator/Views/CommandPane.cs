namespace TinyUi.Simulator;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Documents;
using Avalonia.Media;

/// <summary>The commands that the emulated controller decoded, newest last.</summary>
internal static class CommandPane
{
    // Laying text out for every frame of an animation would cost more than the rest of the window, and nobody reads that fast.
    private const int RefreshesPerUpdate = 8;
    private const double LineHeight = 16;

    public static Control Create(Simulation simulation, Binder binder)
    {
        SelectableTextBlock text = new() { FontFamily = Look.Mono, FontSize = 11, LineHeight = LineHeight, SelectionBrush = Look.Selected };
        ScrollViewer scroller = new() { Content = text, Margin = new Thickness(0, 8, 0, 0) };
        IReadOnlyList<LogLine> lines = [];
        bool isPaused = false;
        int wait = 0;
        binder.Each(() =>
        {
            wait = Math.Max(0, wait - 1);
            if (wait == 0 && !isPaused && simulation.Active.Module.Log.History.Lines is var latest && latest != lines)
            {
                (lines, wait) = (latest, RefreshesPerUpdate);
            }
        });

        // While it runs, only the lines that fit are laid out.
        binder.Watch(() => (Lines: lines, Count: isPaused ? lines.Count : (int)(scroller.Bounds.Height / LineHeight)), shown =>
        {
            text.ClearSelection();
            text.Inlines = [.. shown.Lines.TakeLast(shown.Count).SelectMany((line, index) => Runs(line, index == 0 ? "" : "\n"))];
            scroller.ScrollToEnd();
        });

        Control pause = binder.Toggle("Pause", "Hold the list, to scroll back and copy from it", () => isPaused, on => isPaused = on);
        pause.Height = 24;
        return new DockPanel { Children = { Look.Spread(Look.Heading("Commands"), pause).Docked(Dock.Top), scroller } };
    }

    private static Inline[] Runs(LogLine line, string start) => (line.Kind, line.Text.Split(": ", 2)) switch
    {
        (LineKind.Command, [var bytes, var name]) => [Run($"{start}  {bytes,-9} ", Look.Accent), Run(name, Look.Muted)],
        (LineKind.Data, [var word, var area]) => [Run($"{start}  {word,-9} ", Look.Sent), Run(area, Look.Muted)],
        (LineKind.Problem, _) => [Run($"{start}  {line.Text}", Look.Problem)],
        _ => [Run(start + line.Text, Look.Text)],
    };

    private static Run Run(string text, IBrush color) => new(text) { Foreground = color };
}
