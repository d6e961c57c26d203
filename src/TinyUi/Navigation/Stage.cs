namespace TinyUi;

/// <summary>The root of an app's tree: a stack of screens, of which the top one shows, and a toast over it.</summary>
internal sealed class Stage : Widget
{
    private readonly Toast _toast;
    private IDisposable? _toastTimer;

    public Stage() => _toast = AddChild(new Toast { IsVisible = false });

    public int Depth => Children.Length - 1;

    private Slot? Top => Depth > 0 ? (Slot)Children[Depth - 1] : null;

    public void Open(Widget screen, Action? closed)
    {
        VerifyAccess();
        Slot slot = new(screen, closed);
        Top?.Cover(Tree!.Focus.Current);
        InsertChild(Depth, slot);
        Tree!.Focus.Show(screen, null);
    }

    public bool Close(Widget screen)
    {
        if (screen.Parent is not Slot slot || slot.Parent != this)
        {
            return false;
        }

        bool wasTop = slot == Top;
        RemoveChild(slot);
        if (wasTop)
        {
            Top?.IsVisible = true;
            Tree!.Focus.Show(Top?.Held, Top?.Focused);
        }

        slot.Release();
        return true;
    }

    public void CloseAll()
    {
        while (Top is { } top)
        {
            Close(top.Held);
        }
    }

    public void ShowToast(string? message, IDisposable timer)
    {
        _toastTimer?.Dispose();
        _toastTimer = timer;
        _toast.Text = message;
        _toast.IsVisible = !string.IsNullOrWhiteSpace(message);
    }

    public void HideToast() => _toast.IsVisible = false;

    protected override Size Measure(Size available) => available;

    protected override void Paint(Canvas canvas, Size size)
    {
    }

    private protected override void Arrange(Size size)
    {
        Top?.Occupy(new Rectangle(Point.Empty, size));
        _toast.PlaceIn(size);
    }

    private sealed class Slot(Widget screen, Action? closed) : Holder(screen)
    {
        public Widget? Focused { get; private set; }

        public void Cover(Widget? focused) => (Focused, IsVisible) = (focused, false);

        public void Release()
        {
            RemoveChild(Held);
            closed?.Invoke();
        }
    }
}
