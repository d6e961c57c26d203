namespace TinyUi;

/// <summary>One number within a value, such as the month of a date.</summary>
internal sealed record Field<T>(int Digits, int Min, Func<T, int> Max, Func<T, int> Get, Func<T, int, T> With)
{
    public bool HasLeadingZeros { get; init; } = true;
}

/// <summary>Edits a value a field at a time. Select goes on to the next field, and commits after the last.</summary>
internal sealed class FieldEditor<T>(Edit<T> edit, Field<T>[] fields, string separator) : Editor<T>(edit)
{
    private const string Widest = "0000";

    private readonly ValueText _text = new();
    private int _index;

    internal override string FocusText => FormattableString.Invariant($"{fields[_index].Get(Edit.Draft)}");

    protected override bool HandleKey(KeyPress key)
    {
        if (key.Move != 0)
        {
            Field<T> field = fields[_index];
            int count = field.Max(Edit.Draft) - field.Min + 1;
            long offset = field.Get(Edit.Draft) - field.Min + (key.Change * key.Stride(count));
            Edit.Draft = field.With(Edit.Draft, field.Min + (int)((offset + count) % count));
        }
        else if (key.Key == Key.Select && _index == fields.Length - 1)
        {
            // If the value is refused, the first field is the way back to all of them.
            SetProperty(ref _index, 0);
            Commit();
        }
        else if (key.Key is Key.Select or Key.Right || (key.Key == Key.Left && _index > 0))
        {
            SetProperty(ref _index, Math.Min(_index + (key.Key == Key.Left ? -1 : 1), fields.Length - 1));
        }
        else
        {
            return false;
        }

        return true;
    }

    protected override void Paint(Canvas canvas, Size size)
    {
        Font font = Suits(Font.Large, size) ? Font.Large : Suits(Font.Bold, size) ? Font.Bold : Suits(Font.Regular, size) ? Font.Regular : Font.Tiny;
        int pad = Pad(font), height = font.CapHeight + (2 * pad), lines = 0;
        for (int first = 0; first < fields.Length; first += FieldsOnLine(first, font, size.Width))
        {
            lines++;
        }

        // A panel on its side is too narrow for an address, which then takes two lines.
        int top = (size.Height - (lines * (height + 2)) + 2) / 2;
        for (int first = 0, count; first < fields.Length; first += count, top += height + 2)
        {
            count = FieldsOnLine(first, font, size.Width);
            int x = Math.Max(0, (size.Width - WidthOf(first, count, font)) / 2);
            for (int i = first; i < first + count; i++)
            {
                Rectangle box = new(x, top, WidthOf(fields[i], font), height);
                PaintField(canvas, i, box, font, hasArrows: lines == 1 && top >= 5);
                canvas.DrawText(i < first + count - 1 ? separator : "", box.Right + 1, top + pad - (font.Ascent - font.CapHeight), font);
                x = box.Right + font.Measure(separator) + 2;
            }
        }
    }

    private static int Pad(Font font) => font == Font.Tiny ? 1 : font == Font.Large ? 3 : 2;

    private static int WidthOf(Field<T> field, Font font) => font.Measure(Widest.AsSpan(0, field.Digits)) + (2 * Pad(font));

    private void PaintField(Canvas canvas, int index, Rectangle box, Font font, bool hasArrows)
    {
        Field<T> field = fields[index];
        Ink ink = index == _index ? canvas.DrawHighlight(box, filled: true) : Ink.Set;
        _text.Set(field.Get(Edit.Draft), field.HasLeadingZeros ? (field.Digits == 4 ? "D4" : "D2") : null, Theme.Culture);
        canvas.DrawFitted(_text.Span, font, box.X, box.Y + Pad(font) - (font.Ascent - font.CapHeight), box.Width, Alignment.Center, ink);
        for (int row = 0; row < 3 && index == _index && hasArrows; row++)
        {
            int middle = box.X + ((box.Width - 1) / 2), even = 1 - (box.Width & 1);
            canvas.DrawLine(middle - row, box.Top - 5 + row, middle + row + even, box.Top - 5 + row);
            canvas.DrawLine(middle - row, box.Bottom + 4 - row, middle + row + even, box.Bottom + 4 - row);
        }
    }

    private bool Suits(Font font, Size size) => WidthOf(0, fields.Length, font) <= size.Width && font.Height + 2 <= size.Height;

    private int FieldsOnLine(int first, Font font, int width)
    {
        int count = fields.Length - first;
        while (count > 1 && WidthOf(first, count, font) > width)
        {
            count = (count + 1) / 2;
        }

        return count;
    }

    private int WidthOf(int first, int count, Font font)
    {
        int width = (count - 1) * (font.Measure(separator) + 2);
        foreach (Field<T> field in fields.AsSpan(first, count))
        {
            width += WidthOf(field, font);
        }

        return width;
    }
}
