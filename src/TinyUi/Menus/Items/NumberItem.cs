using System.Numerics;

namespace TinyUi;

/// <summary>A row with a number. Holding a key or spinning a knob takes larger steps through a long range.</summary>
/// <typeparam name="T">Any numeric type. Fractional steps are exact: they do not drift.</typeparam>
/// <param name="label">The text.</param>
/// <param name="state">The number. One outside the range shows as it is, and is brought inside by an edit.</param>
/// <param name="min">The lowest value.</param>
/// <param name="max">The highest value.</param>
/// <param name="step">The size of a step. 1 unless given.</param>
public sealed class NumberItem<T>(string? label, State<T> state, T min, T max, T? step = null) : ValueItem<T>(label, state)
    where T : struct, INumber<T>
{
    private readonly NumberRange<T> _range = new(min, max, step);

    /// <summary>A .NET format string. By default there are as many decimals as the step has.</summary>
    public string? Format { get; set => SetProperty(ref field, value); }

    /// <summary>Text straight after the value. Start it with a space if you want one.</summary>
    public string? Unit { get; set => SetProperty(ref field, value); }

    /// <summary>Whether a step past one end comes in at the other.</summary>
    public bool Wrap { get; set; }

    internal override void Activate(App app) => EditInRow(_range.Clamp(State.Value));

    private protected override T Step(T value, KeyPress key) => _range.Step(value, key, Wrap);

    private protected override void Describe(RowContent row, Theme theme) => row.Value.Set(Shown, Format ?? _range.FormatFor(Shown), theme.Culture, Unit);
}
