namespace TinyUi;

/// <summary>A row with a time of day, edited as hours from 0 to 23 and minutes.</summary>
/// <param name="label">The text.</param>
/// <param name="state">The time.</param>
public sealed class TimeItem(string? label, State<TimeOnly> state) : ValueItem<TimeOnly>(label, state)
{
    private static readonly Field<TimeOnly>[] Fields =
    [
        new(2, 0, _ => 23, time => time.Hour, (time, hour) => new TimeOnly(hour, time.Minute)),
        new(2, 0, _ => 59, time => time.Minute, (time, minute) => new TimeOnly(time.Hour, minute)),
    ];

    /// <summary>The .NET format of the time in the row.</summary>
    public string Format { get; set => SetProperty(ref field, value); } = "HH:mm";

    internal override void Activate(App app) => EditOnScreen(app, new FieldEditor<TimeOnly>(Begin(State.Value), Fields, ":"));

    private protected override void Describe(RowContent row, Theme theme) => row.Value.Set(State.Value, Format, theme.Culture);
}
