namespace TinyUi;

/// <summary>A row with a date, edited as year, month and day. The day keeps within its month.</summary>
/// <param name="label">The text.</param>
/// <param name="state">The date.</param>
public sealed class DateItem(string? label, State<DateOnly> state) : ValueItem<DateOnly>(label, state)
{
    /// <summary>The .NET format of the date in the row.</summary>
    public string Format { get; set => SetProperty(ref field, value); } = "yyyy-MM-dd";

    internal override void Activate(App app)
    {
        // A short run of years, because a single button has to go all the way round to step back.
        DateOnly date = State.Value == default ? DateOnly.FromDateTime(app.TimeProvider.GetLocalNow().DateTime) : State.Value;
        Field<DateOnly>[] fields =
        [
            new(4, Math.Min(1900, date.Year), _ => Math.Max(2099, date.Year), day => day.Year, (day, year) => day.AddYears(year - day.Year)),
            new(2, 1, _ => 12, day => day.Month, (day, month) => day.AddMonths(month - day.Month)),
            new(2, 1, day => DateTime.DaysInMonth(day.Year, day.Month), day => day.Day, (day, number) => day.AddDays(number - day.Day)),
        ];
        EditOnScreen(app, new FieldEditor<DateOnly>(Begin(date), fields, "-"));
    }

    private protected override void Describe(RowContent row, Theme theme) => row.Value.Set(State.Value, Format, theme.Culture);
}
