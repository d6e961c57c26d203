namespace TinyUi;

public abstract partial class Widget
{
    private Condition? _condition;
    private bool _conditionHolds = true;

    /// <summary>Whether the widget shows. A hidden one takes no room.</summary>
    public bool IsVisible { get; set => SetVisibility(ref field, value); } = true;

    /// <summary>A further condition for <see cref="IsVisible"/>, which follows the states that it reads.</summary>
    public Func<bool>? VisibleWhen
    {
        get => _condition?.Holds;
        set
        {
            SetVisibility(ref _conditionHolds, true);
            _condition?.Attach(null);
            _condition = value is null ? null : new Condition(value, holds => SetVisibility(ref _conditionHolds, holds));
            FollowCondition();
            OnVisibilityChanged();
        }
    }

    internal bool IsShown => IsVisible && _conditionHolds;

    private protected virtual void OnVisibilityChanged()
    {
    }

    private void FollowCondition()
    {
        _condition?.Attach(Tree);
        if (Tree is not null)
        {
            _condition?.Repaint();
        }
    }

    private void SetVisibility(ref bool storage, bool value)
    {
        if (SetLayout(ref storage, value))
        {
            MoveFrame(IsShown ? Frame : Rectangle.Empty);
            OnVisibilityChanged();
        }
    }
}
