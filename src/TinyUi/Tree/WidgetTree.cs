namespace TinyUi;

/// <summary>Keeps a canvas equal to what its widgets draw, by laying out and repainting only what changed.</summary>
internal sealed class WidgetTree
{
    // Moving the focus can scroll, which lays out again. No real screen needs more rounds than this.
    private const int MaxLayoutRounds = 8;

    private readonly Widget _root;

    public WidgetTree(App app, Widget root, Action wake)
    {
        (App, _root) = (app, root);
        Changes = new ChangeQueue(wake);
        root.Attach(this);
    }

    public App App { get; }

    public ChangeQueue Changes { get; }

    public DirtyRegion Dirty { get; } = new();

    public Focus Focus { get; } = new();

    public Canvas Canvas { get; private set; } = new(0, 0);

    public Rectangle ColorBand { get; private set; }

    public Theme Theme { get; private set; } = Theme.Unsized;

    /// <summary>The time of the frame being made. It stands still within a frame, so that widgets agree on it.</summary>
    public TimeSpan Now { get; set; }

    public bool IsStale => _root.NeedsLayout || !Dirty.IsEmpty;

    public void Configure(Size size, Rectangle colorBand, Theme theme)
    {
        Canvas = size == Canvas.Size ? Canvas : new Canvas(size.Width, size.Height);
        (ColorBand, Theme) = (colorBand, theme);
        _root.RepaintAll();
    }

    public void Layout()
    {
        Changes.Fire(Now);
        for (int round = 0; round < MaxLayoutRounds && _root.NeedsLayout; round++)
        {
            _root.MeasureOuter(Canvas.Size);
            _root.Place(new Rectangle(Point.Empty, Canvas.Size));
            Focus.Repair();
        }
    }

    /// <summary>Returns whether anything was repainted.</summary>
    public bool Paint()
    {
        Span<Rectangle> areas = Dirty.Take(stackalloc Rectangle[DirtyRegion.Capacity]);
        foreach (Rectangle area in areas)
        {
            using CanvasScope clip = Canvas.Clip(area);
            Canvas.Clear();
            _root.PaintOuter(Canvas);
        }

        return !areas.IsEmpty;
    }

    /// <summary>Paints everything, as it is laid out now, on a dark canvas.</summary>
    public void PaintWhole(Canvas canvas) => _root.PaintOuter(canvas);

    public void PaintSqueezed(Canvas canvas) => _root.PaintSqueezed(canvas);

    /// <summary>The bounds of every widget that is showing.</summary>
    public void CollectBounds(List<Rectangle> bounds) => _root.CollectBounds(bounds);
}
