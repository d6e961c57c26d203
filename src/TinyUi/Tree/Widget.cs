namespace TinyUi;

/// <summary>
/// A part of a screen. A widget of your own overrides <see cref="Measure"/> and <see cref="Paint"/>, and is
/// repainted whenever a <see cref="State{T}"/> that they read changes. While its app runs, change it on the UI thread only.
/// </summary>
public abstract partial class Widget
{
    private Watcher? _watcher;

    /// <summary>The width, padding included: automatic, a number of pixels, or a share of a row's spare room.</summary>
    public Length Width { get; set => SetLayout(ref field, value); }

    /// <summary>The height, padding included: automatic, a number of pixels, or a share of a column's spare room.</summary>
    public Length Height { get; set => SetLayout(ref field, value); }

    /// <summary>Empty space inside the widget's edges.</summary>
    public Thickness Padding { get; set => SetProperty(ref field, value); }

    /// <summary>Where the widget goes when it is given more width than it needs.</summary>
    public Alignment HorizontalAlignment { get; set => SetLayout(ref field, value); }

    /// <summary>Where the widget goes when it is given more height than it needs.</summary>
    public Alignment VerticalAlignment { get; set => SetLayout(ref field, value); }

    /// <summary>Where the widget was last laid out, in screen pixels.</summary>
    public Rectangle Bounds
    {
        get
        {
            Rectangle bounds = Frame;
            for (Widget? outer = Parent; outer is not null; outer = outer.Parent)
            {
                bounds.Offset(outer.Content.Location);
            }

            return bounds;
        }
    }

    internal WidgetTree? Tree { get; private set; }

    internal Watcher? Watcher => Tree is null ? null : _watcher ??= new Watcher(Tree, this);

    /// <summary>The fonts and metrics of the app that shows the widget.</summary>
    protected Theme Theme => Tree?.Theme ?? Theme.Unsized;

    /// <summary>The time since the app started, for animation. It is the same throughout a frame.</summary>
    protected TimeSpan Now => Tree?.Now ?? TimeSpan.Zero;

    internal virtual void Repaint() => Invalidate();

    internal void RepaintIn(TimeSpan delay) => InvalidateAfter(delay);

    internal void RepaintAll()
    {
        Invalidate();
        foreach (Widget child in Children)
        {
            child.RepaintAll();
        }
    }

    internal void PaintOuter(Canvas canvas)
    {
        Viewport outer = canvas.View;
        Rectangle content = Content;
        long x = outer.X + content.X, y = outer.Y + content.Y;
        Viewport inner = outer.Narrow(x, y, x + content.Width, y + content.Height);
        if (inner.IsEmpty || !IsShown)
        {
            return;
        }

        inner = inner with { X = x, Y = y };
        try
        {
            canvas.View = inner;
            using Watcher.ReaderScope reading = Watcher.ReadAs(this);
            Paint(canvas, content.Size);
        }
        catch (Exception error) when (Guarded.Report(error))
        {
            // The children and the neighbours are still painted.
        }
        finally
        {
            canvas.View = outer;
        }

        canvas.View = inner;
        foreach (Widget child in Children)
        {
            child.PaintOuter(canvas);
        }

        canvas.View = outer;
    }

    /// <summary>For a test: paints the widgets that layout left no room for, to find out what they would say.</summary>
    internal void PaintSqueezed(Canvas canvas)
    {
        if (IsShown && this is not TitleBar)
        {
            if (_isSqueezed)
            {
                Paint(canvas, canvas.Size);
            }

            foreach (Widget child in Children)
            {
                child.PaintSqueezed(canvas);
            }
        }
    }

    /// <summary>Returns the size that the widget would like, without its padding.</summary>
    /// <param name="available">The most that it can have. Inside a <see cref="ScrollView"/> the height is vast.</param>
    protected abstract Size Measure(Size available);

    /// <summary>Draws the widget. The origin is its top left corner, and the canvas is clipped to it.</summary>
    /// <param name="canvas">The canvas, which already shows whatever is behind the widget.</param>
    /// <param name="size">The size that the widget was given, without its padding.</param>
    protected abstract void Paint(Canvas canvas, Size size);

    /// <summary>Has the widget measured and painted again. Its neighbours are laid out again only if its size changes.</summary>
    protected void Invalidate()
    {
        VerifyAccess();
        _watcher?.Reset();
        _needsPull = true;
        Damage();
        InvalidateLayout();
    }

    /// <summary>Invalidates the widget later. Call it from <see cref="Paint"/> to animate; it stops by itself off screen.</summary>
    protected void InvalidateAfter(TimeSpan delay)
    {
        VerifyAccess();
        Tree?.Changes.Schedule(Watcher!, Deadline.After(Now, delay > TimeSpan.Zero ? delay : Deadline.Frame));
    }

    /// <summary>Sets a property's field and, if that changed it, invalidates the widget.</summary>
    /// <returns>Whether the value changed.</returns>
    protected bool SetProperty<T>(ref T storage, T value)
    {
        VerifyAccess();
        if (EqualityComparer<T>.Default.Equals(storage, value))
        {
            return false;
        }

        storage = value;
        Invalidate();
        return true;
    }

    internal void VerifyAccess() => Tree?.App.VerifyAccess();

    /// <summary>Reads the values to show, once after each invalidation, so that measuring and painting see the same ones.</summary>
    private protected virtual void Pull()
    {
    }

    private bool SetLayout<T>(ref T storage, T value)
    {
        bool changed = SetProperty(ref storage, value);
        if (changed)
        {
            Parent?.InvalidateStructure();
        }

        return changed;
    }

    private void Damage()
    {
        if (Tree is null)
        {
            return;
        }

        Rectangle area = Frame;
        for (Widget? outer = Parent; outer is not null; outer = outer.Parent)
        {
            Rectangle content = outer.Content;
            area.Offset(content.Location);
            area.Intersect(content);
        }

        Tree.Dirty.Add(area);
    }
}
