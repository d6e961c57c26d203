namespace TinyUi;

/// <summary>A row with a switch that Select flips.</summary>
/// <param name="label">The text.</param>
/// <param name="state">Whether it is on.</param>
public sealed class ToggleItem(string? label, State<bool> state) : ValueItem<bool>(label, state)
{
    internal override void Activate(App app) => Begin(!State.Value).TryCommit(app);

    private protected override void Describe(RowContent row, Theme theme) => row.Mark = State.Value ? Marks.SwitchOn : Marks.SwitchOff;
}
