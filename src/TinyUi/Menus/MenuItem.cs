namespace TinyUi;

/// <summary>A row of a <see cref="Menu"/>. A menu converts to one that opens it.</summary>
public abstract class MenuItem
{
    // Made when the item first shows, so that a long list costs little.
    private Signal? _signal;
    private LiveText _label;

    private protected MenuItem(string? label) => Label = label;

    private protected MenuItem(Func<string?> label) => _label = LiveText.Following(Guard.NotNull(label));

    /// <summary>The text. When it is too long, it scrolls while focused. Setting it replaces a function given earlier.</summary>
    public string? Label { get => _label.Current; set => SetProperty(ref _label, new LiveText(value)); }

    /// <summary>A picture before the text.</summary>
    public Symbol? Icon { get; set => SetProperty(ref field, value); }

    /// <summary>Whether the item can be used. A disabled one shows a padlock, and the selection passes over it.</summary>
    public bool IsEnabled { get; set => SetProperty(ref field, value); } = true;

    /// <summary>A further condition for <see cref="IsEnabled"/>, which follows the states that it reads.</summary>
    public Func<bool>? EnabledWhen { get; set => SetProperty(ref field, value); }

    /// <summary>Whether the item has a row.</summary>
    public bool IsVisible
    {
        get;
        set
        {
            SetProperty(ref field, value);
            Owner?.Refresh();
        }
    } = true;

    /// <summary>A further condition for <see cref="IsVisible"/>, which follows the states that it reads.</summary>
    public Func<bool>? VisibleWhen
    {
        get;
        set
        {
            SetProperty(ref field, value);
            Owner?.Refresh();
        }
    }

    internal Menu? Owner { get; set; }

    internal bool IsShown => IsVisible && Guarded.Holds(VisibleWhen);

    internal bool IsUsable => IsEnabled && Guarded.Holds(EnabledWhen);

    internal virtual bool IsSelectable => IsUsable;

    /// <summary>Whether the value is being edited in the row, which then takes every key.</summary>
    internal virtual bool IsEditing => false;

    /// <summary>Whether making the item anew would lose something that is under way.</summary>
    internal virtual bool IsInUse => IsEditing;

    /// <summary>The item that opens a menu. It follows the menu's title, icon and visibility.</summary>
    public static implicit operator MenuItem(Menu menu) => Guard.NotNull(menu).AsItem;

    internal void Read(RowContent row, Theme theme)
    {
        (_signal ??= new Signal()).Track();
        row.Reset(Label, Icon?.Small, IsUsable, IsEditing);
        Describe(row, theme);
    }

    internal virtual void Activate(App app)
    {
    }

    internal virtual void HandleEditKey(KeyPress key, App app)
    {
    }

    internal virtual void CancelEdit()
    {
    }

    /// <summary>Fills in what shows at the right of the row.</summary>
    private protected virtual void Describe(RowContent row, Theme theme)
    {
    }

    private protected void SetProperty<T>(ref T storage, T value)
    {
        Owner?.VerifyAccess();
        storage = value;
        _signal?.Raise();
    }
}
