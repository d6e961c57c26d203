using System.ComponentModel;

namespace TinyUi;

/// <summary>
/// A value that any thread may read and set. A widget that reads it, directly or through
/// a function, is repainted when it changes, and is not kept alive by it once removed.
/// </summary>
/// <typeparam name="T">The type of the value.</typeparam>
public sealed class State<T>
{
    private readonly Lock _gate = new();
    private readonly Signal _signal = new();
    private readonly Func<T>? _get;
    private readonly Action<T>? _set;
    private T _value;

    /// <summary>Holds a value.</summary>
    public State(T value) => _value = value;

    /// <summary>Stands for a value kept elsewhere. Call <see cref="Refresh"/> when something else has changed it.</summary>
    public State(Func<T> get, Action<T> set)
    {
        ArgumentNullException.ThrowIfNull(get);
        ArgumentNullException.ThrowIfNull(set);
        (_get, _set, _value) = (get, set, get());
    }

    /// <summary>Stands for a property of an object that announces its changes. The object does not keep the state alive.</summary>
    public State(INotifyPropertyChanged source, Func<T> get, Action<T> set)
        : this(get, set)
    {
        ArgumentNullException.ThrowIfNull(source);
        PropertyRelay.Connect(source, this, static state => state.Store(state._get!()));
    }

    /// <summary>Raised with each new value, on the thread that set it.</summary>
    public event Action<T>? Changed;

    /// <summary>The value. Setting an equal one does nothing.</summary>
    public T Value
    {
        get
        {
            _signal.Track();
            if (_get is not null)
            {
                return _get();
            }

            lock (_gate)
            {
                return _value;
            }
        }

        set
        {
            _set?.Invoke(value);

            // A setter may correct what it is given.
            Store(_get is null ? value : _get());
        }
    }

    /// <summary>Lets a state be passed wherever a value to show is asked for.</summary>
    public static implicit operator Func<T>(State<T> state)
    {
        ArgumentNullException.ThrowIfNull(state);
        return () => state.Value;
    }

    /// <summary>Announces a change that did not go through <see cref="Value"/>: behind the getter, or inside a mutable value.</summary>
    public void Refresh() => Store(Value, always: true);

    /// <summary>The value as text.</summary>
    public override string ToString() => Value?.ToString() ?? "";

    private void Store(T value, bool always = false)
    {
        bool changed;
        lock (_gate)
        {
            changed = always || !EqualityComparer<T>.Default.Equals(_value, value);
            _value = always && _get is null ? _value : value;
        }

        // Widgets may have seen another value through the getter since the last one stored here.
        if (changed || _get is not null)
        {
            _signal.Raise();
        }

        if (changed)
        {
            Changed?.Invoke(value);
        }
    }
}
