using System.Numerics;

namespace TinyUi;

/// <summary>A row with a number that shows as a slider.</summary>
/// <typeparam name="T">Any numeric type.</typeparam>
/// <param name="label">The text.</param>
/// <param name="state">The number.</param>
/// <param name="min">The value at the left.</param>
/// <param name="max">The value at the right.</param>
/// <param name="step">The size of a step. 1 unless given.</param>
public sealed class SliderItem<T>(string? label, State<T> state, T min, T max, T? step = null) : ValueItem<T>(label, state)
    where T : struct, INumber<T>
{
    private readonly NumberRange<T> _range = new(min, max, step);

    internal override void Activate(App app) => EditInRow(_range.Clamp(State.Value));

    private protected override T Step(T value, KeyPress key) => _range.Step(value, key, wrap: false);

    private protected override void Describe(RowContent row, Theme theme) => row.Slider = _range.Fraction(Shown);
}
