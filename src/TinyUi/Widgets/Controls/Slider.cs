using System.Numerics;

namespace TinyUi;

/// <summary>A knob on a track. Left and Right move it; so do Up and Down after Select, until Select keeps the value or Back restores it.</summary>
/// <typeparam name="T">Any numeric type.</typeparam>
public sealed class Slider<T> : Control
    where T : struct, INumber<T>
{
    private readonly State<T> _state;
    private readonly NumberRange<T> _range;
    private Edit<T>? _edit;

    /// <summary>Makes a slider over a range. The step is 1 unless given.</summary>
    /// <exception cref="ArgumentException">The minimum is above the maximum, or the step is not above zero.</exception>
    public Slider(State<T> state, T min, T max, T? step = null) => (_state, _range, Width) = (Guard.NotNull(state), new NumberRange<T>(min, max, step), Length.Fill);

    internal override string FocusText => "Slider";

    /// <inheritdoc/>
    protected override bool HandleKey(KeyPress key)
    {
        if (_edit is { } edit)
        {
            if (!edit.Handle(key, Tree!.App) && key.Change != 0)
            {
                edit.Draft = _range.Step(edit.Draft, key, wrap: false);
            }

            SetProperty(ref _edit, edit.IsOpen ? edit : null);
        }
        else if (key.Key == Key.Select)
        {
            SetProperty(ref _edit, new Edit<T>(_state, _range.Clamp(_state.Value), preview: true));
        }
        else if (key.Key is Key.Left or Key.Right)
        {
            _state.Value = _range.Step(_state.Value, key, wrap: false);
        }
        else
        {
            return false;
        }

        return true;
    }

    /// <inheritdoc/>
    protected override Size Measure(Size available) => available with { Height = Theme.RowHeight };

    /// <inheritdoc/>
    protected override void Paint(Canvas canvas, Size size)
    {
        Ink ink = IsFocused ? canvas.DrawHighlight(new Rectangle(Point.Empty, size), filled: _edit is null) : Ink.Set;
        int height = Math.Max(3, (size.Height - 5) | 1), right = size.Width - Theme.Margin;
        if (!IsUsable || _edit is not null)
        {
            Bitmap mark = IsUsable ? Marks.UpAndDown : Marks.Padlock;
            canvas.DrawBitmap(mark, right - mark.Width, (size.Height - mark.Height) / 2);
            right -= mark.Width + 2;
        }

        canvas.DrawSlider(new Rectangle(Theme.Margin, (size.Height - height) / 2, right - Theme.Margin, height), _range.Fraction(_state.Value), ink);
    }

    private protected override void OnFocusLost()
    {
        _edit?.Cancel();
        _edit = null;
    }
}
