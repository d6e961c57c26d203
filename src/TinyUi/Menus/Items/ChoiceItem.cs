using System.Text;

namespace TinyUi;

/// <summary>A row with one of several options, which Up and Down step round.</summary>
/// <typeparam name="T">The type of the options.</typeparam>
public sealed class ChoiceItem<T> : ValueItem<T>
{
    private readonly T[] _options;
    private readonly string?[] _names;

    /// <summary>Offers every value of an enum. A name such as <c>NightMode</c> shows as "Night mode".</summary>
    /// <exception cref="ArgumentException"><typeparamref name="T"/> is not an enum.</exception>
    public ChoiceItem(string? label, State<T> state)
        : this(label, state, EnumValues())
    {
    }

    /// <summary>Offers the options of a list, which is copied. With none, the item cannot be edited.</summary>
    public ChoiceItem(string? label, State<T> state, IEnumerable<T> options)
        : base(label, state)
    {
        _options = [.. Guard.NotNull(options)];
        _names = new string?[_options.Length];
    }

    /// <summary>Gives the text of an option, in place of its own.</summary>
    public Func<T, string>? NameOf { get; set => SetProperty(ref field, value); }

    internal override void Activate(App app)
    {
        if (_options.Length > 0)
        {
            EditInRow(_options[Math.Max(0, Array.IndexOf(_options, State.Value))]);
        }
    }

    private protected override T Step(T value, KeyPress key)
    {
        long steps = (key.Move != 0 ? key.Move : key.Change) * key.Stride(_options.Length);
        return _options[(Array.IndexOf(_options, value) + steps + _options.Length) % _options.Length];
    }

    private protected override void Describe(RowContent row, Theme theme)
    {
        T value = Shown;
        int index = Array.IndexOf(_options, value);
        if (NameOf is not null && index >= 0)
        {
            row.Value.Set(NameOf(value));
        }
        else if (typeof(T).IsEnum && index >= 0)
        {
            row.Value.Set(_names[index] ??= Words(value!.ToString()!));
        }
        else
        {
            row.Value.Set(value, null, theme.Culture);
        }
    }

    private static IEnumerable<T> EnumValues() => typeof(T).IsEnum
        ? Enum.GetValuesAsUnderlyingType(typeof(T)).Cast<object>().Select(number => (T)Enum.ToObject(typeof(T), number)).Distinct().Order()
        : throw new ArgumentException($"{typeof(T).Name} is not an enum, so the options are not known. Pass them as the third argument.");

    private static string Words(string name)
    {
        StringBuilder words = new();
        for (int i = 0; i < name.Length; i++)
        {
            bool startsWord = i > 0 && char.IsLower(name[i - 1]) && char.IsUpper(name[i]), isAcronym = i + 1 >= name.Length || !char.IsLower(name[i + 1]);
            words.Append(startsWord ? " " : "").Append(name[i] == '_' ? ' ' : startsWord && !isAcronym ? char.ToLowerInvariant(name[i]) : name[i]);
        }

        return words.ToString().Trim();
    }
}
