namespace TinyUi.Simulator;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Layout;
using Avalonia.Media;

/// <summary>Lays the panels out in centred rows, all at one zoom: the chosen one, or the largest that fits.</summary>
internal sealed class Bench(Simulation simulation) : Panel
{
    private const int MaxZoom = 16;
    private const double Gap = 16;
    private const double Bezel = 4;
    private const double CaptionHeight = 26;
    private const double NarrowestTile = 110;

    private IReadOnlyList<Device> _devices = [];
    private Tile[] _tiles = [];

    /// <summary>Null fits the room.</summary>
    public int? ChosenZoom
    {
        get;
        set
        {
            field = value is { } zoom ? Math.Clamp(zoom, 1, MaxZoom) : null;
            InvalidateMeasure();
        }
    }

    /// <summary>What shows without scrolling.</summary>
    public Size Room
    {
        get;
        set
        {
            field = value;
            InvalidateMeasure();
        }
    }

    public int Zoom { get; private set; } = 1;

    public bool ShowsWindows { get; set; }

    public bool ShowsBounds { get; set; }

    private double Scaling => TopLevel.GetTopLevel(this)?.RenderScaling ?? 1;

    public void Update()
    {
        if (_devices != simulation.Devices)
        {
            Children.Clear();
            Array.ForEach(_tiles, tile => tile.View.Dispose());
            _devices = simulation.Devices;
            _tiles = [.. _devices.Select(CreateTile)];
            Children.AddRange(_tiles.Select(tile => tile.Root));
        }

        foreach ((Device device, GlassView view, Border bezel, TextBlock caption, _) in _tiles)
        {
            Module module = device.Module;
            PixelSize before = view.Extent;
            view.Show(module.Glass, ShowsWindows ? module.Log.History.Windows : [], ShowsBounds ? device.Bounds : []);
            if (view.Extent != before)
            {
                InvalidateMeasure();
            }

            bool isMarked = simulation.ShowsAll && device == simulation.Active;
            bezel.BorderBrush = isMarked ? Look.Accent : Look.Hover;
            caption.Foreground = isMarked ? Look.Accent : Look.Muted;
            caption.Text = simulation.ShowsAll ? Names.Of(module.Setup.Panel) : $"{Names.Of(module.Setup.Panel)}  ·  {Names.State(device)}";
        }
    }

    protected override Size MeasureOverride(Size availableSize)
    {
        Zoom = ChosenZoom ?? Enumerable.Range(1, MaxZoom).LastOrDefault(zoom => SizeAt(zoom) is var size && size.Width <= Room.Width && size.Height <= Room.Height, 1);
        foreach (Tile tile in _tiles)
        {
            tile.View.Zoom = Zoom;
            tile.Root.Measure(Size.Infinity);
        }

        return SizeAt(Zoom);
    }

    protected override Size ArrangeOverride(Size finalSize)
    {
        double y = ((finalSize.Height - SizeAt(Zoom).Height) / 2) + Gap;
        foreach ((List<Tile> tiles, Size row) in RowsAt(Zoom))
        {
            double x = (finalSize.Width - row.Width) / 2;
            foreach (Tile tile in tiles)
            {
                Size size = SizeOf(tile, Zoom);
                double spare = Math.Max(0, tile.Root.DesiredSize.Width - size.Width);
                tile.Root.Arrange(new Rect(x - (spare / 2), y + ((row.Height - size.Height) / 2), size.Width + spare, size.Height));
                x += size.Width + Gap;
            }

            y += row.Height + (Gap / 2);
        }

        return finalSize;
    }

    private Size SizeOf(Tile tile, int zoom)
    {
        Size size = (tile.View.Extent.ToSize(Scaling) * zoom).Inflate(new Thickness(Bezel + 1));
        return new Size(Math.Max(size.Width, NarrowestTile), size.Height + CaptionHeight);
    }

    private Size SizeAt(int zoom)
    {
        Size[] rows = [.. RowsAt(zoom).Select(row => row.Size)];
        return rows.Length == 0 ? default : new Size(rows.Max(row => row.Width) + (2 * Gap), rows.Sum(row => row.Height + (Gap / 2)) + Gap);
    }

    private List<(List<Tile> Tiles, Size Size)> RowsAt(int zoom)
    {
        List<(List<Tile> Tiles, Size Size)> rows = [];
        foreach (Tile tile in _tiles)
        {
            Size size = SizeOf(tile, zoom);
            if (rows is [.., var (tiles, row)] && row.Width + size.Width + (3 * Gap) <= Room.Width)
            {
                tiles.Add(tile);
                rows[^1] = (tiles, new Size(row.Width + Gap + size.Width, Math.Max(row.Height, size.Height)));
            }
            else
            {
                rows.Add(([tile], size));
            }
        }

        return rows;
    }

    private Tile CreateTile(Device device)
    {
        GlassView view = new(device.Module.Glass);
        Border bezel = new()
        {
            Child = view,
            Background = Look.Brush(0x020304),
            BorderThickness = new Thickness(1),
            Padding = new Thickness(Bezel),
            CornerRadius = new CornerRadius(8),
            HorizontalAlignment = HorizontalAlignment.Center,
        };
        bezel.PointerPressed += (_, _) => simulation.Active = device;
        TextBlock caption = new() { FontSize = 11.5, TextAlignment = TextAlignment.Center, Margin = new Thickness(0, 8, 0, 0) };
        return new Tile(device, view, bezel, caption, new StackPanel { Children = { bezel, caption } });
    }

    private sealed record Tile(Device Device, GlassView View, Border Frame, TextBlock Caption, Control Root);
}
