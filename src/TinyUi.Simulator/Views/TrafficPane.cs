namespace TinyUi.Simulator;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;

/// <summary>What frames cost on the bus, beside what a full frame would.</summary>
internal static class TrafficPane
{
    public static Control Create(Simulation simulation, Binder binder)
    {
        Plot plot = new() { Height = 72 };
        binder.Watch(() => (Costs(), Full()), state => plot.Show(state.Item1, state.Item2));

        TextBlock share = binder.Text(Look.Note(), () => Costs() is [.., var last] ? $"{100.0 * last / Full():0.#}% of a full frame" : "");
        return new StackPanel
        {
            Spacing = 10,
            Children =
            {
                Look.Spread(Look.Heading("Bus traffic"), share),
                plot,
                new Avalonia.Controls.Primitives.UniformGrid
                {
                    Rows = 1,
                    Children =
                    {
                        Figure("Last frame", "What the latest frame cost", Look.Sent, () => Costs() is [.., var last] ? last : 0),
                        Figure("Mean", "The mean of the plotted frames", Look.Text, () => Costs() is { Count: > 0 } costs ? costs.Average() : 0),
                        Figure("Full frame", "What sending every pixel would cost: the dashed line", Look.Muted, () => Full()),
                    },
                },
            },
        };

        IReadOnlyList<int> Costs() => simulation.Active.Module.Log.History.Costs;

        int Full() => simulation.Active.Module.Panel.FullFrameCost;

        Control Figure(string name, string tip, IBrush color, Func<double> cost)
        {
            TextBlock bytes = new() { FontSize = 16, FontWeight = FontWeight.SemiBold, Foreground = color }, time = Look.Note();
            binder.Watch(() => (Cost: cost(), simulation.Setup), state => (bytes.Text, time.Text) = ($"{state.Cost:N0} B", Names.Time(state.Setup.TimeFor(state.Cost))));
            return new StackPanel { Spacing = 2, Background = Brushes.Transparent, Children = { Look.Note(name), bytes, time } }
                .Described(name, $"{tip}. Each write's overhead counts as bytes.");
        }
    }

    /// <summary>A bar for each recent frame, under a line for a full one.</summary>
    private sealed class Plot : Control
    {
        private const double Inset = 4;

        private IReadOnlyList<int> _costs = [];
        private int _full = 1;

        public void Show(IReadOnlyList<int> costs, int full)
        {
            (_costs, _full) = (costs, full);
            InvalidateVisual();
        }

        public override void Render(DrawingContext context)
        {
            context.DrawRectangle(Look.Backdrop, null, new Rect(Bounds.Size), 6, 6);
            double pitch = Math.Floor((Bounds.Width - (2 * Inset)) / BusLog.KeptFrames), floor = Bounds.Height - Inset;
            double scale = (floor - (2 * Inset)) / _costs.Append(_full).Max(), line = Math.Round(floor - (_full * scale)) - 0.5;
            context.DrawLine(new Pen(Look.Muted, 1, new DashStyle([3, 3], 0)), new Point(Inset, line), new Point(Bounds.Width - Inset, line));
            SolidColorBrush earlier = new(Look.Sent.Color, 0.55);
            for (int i = 0; i < _costs.Count; i++)
            {
                double height = Math.Max(1, Math.Round(_costs[i] * scale));
                context.FillRectangle(i == _costs.Count - 1 ? Look.Sent : earlier, new Rect(Bounds.Width - Inset - ((_costs.Count - i) * pitch), floor - height, pitch - 1, height));
            }
        }
    }
}
