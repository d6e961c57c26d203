namespace TinyUi;

/// <summary>A row that shows a live value, which cannot be edited. Null, NaN and infinity show as <c>--</c>.</summary>
/// <typeparam name="T">The type of the value.</typeparam>
/// <param name="label">The text.</param>
/// <param name="value">A state, or a function of states.</param>
public sealed class ReadOnlyItem<T>(string? label, Func<T> value) : MenuItem(label)
{
    private readonly Func<T> _value = Guard.NotNull(value);

    /// <summary>A .NET format string, such as <c>0.0</c>.</summary>
    public string? Format { get; set => SetProperty(ref field, value); }

    /// <summary>Text straight after the value. Start it with a space if you want one.</summary>
    public string? Unit { get; set => SetProperty(ref field, value); }

    private protected override void Describe(RowContent row, Theme theme) => row.Value.Set(_value(), Format, theme.Culture, Unit);
}
