namespace TinyUi;

/// <summary>What a menu row shows, as read from its item at one moment.</summary>
internal sealed class RowContent
{
    public string? Label { get; private set; }

    public Bitmap? Icon { get; private set; }

    public bool IsUsable { get; private set; }

    public bool IsEditing { get; private set; }

    public ValueText Value { get; } = new();

    /// <summary>A drawing at the right end.</summary>
    public Bitmap? Mark { get; set; }

    /// <summary>The position of a slider, from 0 to 1.</summary>
    public double? Slider { get; set; }

    public bool IsBusy { get; set; }

    public bool IsHeading { get; set; }

    public void Reset(string? label, Bitmap? icon, bool isUsable, bool isEditing)
    {
        (Label, Icon, IsUsable, IsEditing, Mark, Slider, IsBusy, IsHeading) = (label, icon, isUsable, isEditing, null, null, false, false);
        Value.Set(null);
    }
}
