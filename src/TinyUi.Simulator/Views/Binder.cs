namespace TinyUi.Simulator;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Layout;

/// <summary>Makes controls that follow the simulation. Its state changes on many threads, so they look at it once a frame.</summary>
internal sealed class Binder
{
    private readonly List<Action> _updates = [];
    private bool _isUpdating;

    public void Update()
    {
        _isUpdating = true;
        _updates.ForEach(update => update());
        _isUpdating = false;
    }

    public void Each(Action update) => _updates.Add(update);

    /// <summary>Calls <paramref name="show"/> at first, and whenever the value differs from the last.</summary>
    public void Watch<T>(Func<T> read, Action<T> show)
    {
        (bool isShown, T? shown) = (false, default);
        _updates.Add(() =>
        {
            T value = read();
            if (!isShown || !EqualityComparer<T>.Default.Equals(value, shown))
            {
                (isShown, shown) = (true, value);
                show(value);
            }
        });
    }

    public TextBlock Text(TextBlock block, Func<string> read)
    {
        Watch(read, text => block.Text = text);
        return block;
    }

    public T Visible<T>(T control, Func<bool> when)
        where T : Control
    {
        Watch(when, visible => control.IsVisible = visible);
        return control;
    }

    public T Enabled<T>(T control, Func<bool> when)
        where T : Control
    {
        Watch(when, enabled => control.IsEnabled = enabled);
        return control;
    }

    public Button Button(string name, string tip, Action click)
    {
        Button button = Sized(new Button { Content = name }).Described(name, tip);
        button.Click += (_, _) => Act(click);
        return button;
    }

    public ToggleButton Toggle(string name, string tip, Func<bool> read, Action<bool> write)
    {
        ToggleButton toggle = Sized(new ToggleButton { Content = name }).Described(name, tip);
        toggle.IsCheckedChanged += (_, _) => Act(() => write(toggle.IsChecked == true));
        Watch(read, on => toggle.IsChecked = on);
        return toggle;
    }

    public ComboBox Picker<T>(string name, double width, Func<IReadOnlyList<T>> choices, Func<T, string> describe, Func<T> read, Action<T> write)
    {
        ComboBox box = new ComboBox { Width = width, Height = Look.ControlHeight, MinHeight = 0, MaxDropDownHeight = 520, Padding = new Thickness(10, 0, 0, 0) }.Described(name, name);
        T[] listed = [];
        box.SelectionChanged += (_, _) => Act(() => write(listed[Math.Max(0, box.SelectedIndex)]));
        _updates.Add(() =>
        {
            if (!choices().SequenceEqual(listed))
            {
                listed = [.. choices()];
                box.ItemsSource = Array.ConvertAll(listed, choice => describe(choice));
            }

            box.SelectedIndex = Array.IndexOf(listed, read());
        });
        return box;
    }

    private static T Sized<T>(T button)
        where T : Button
    {
        (button.Height, button.Padding) = (Look.ControlHeight, new Thickness(11, 0));
        (button.HorizontalContentAlignment, button.VerticalContentAlignment) = (HorizontalAlignment.Center, VerticalAlignment.Center);
        return button;
    }

    // A control also raises its event when it is only being brought up to date.
    private void Act(Action change)
    {
        if (!_isUpdating)
        {
            change();
        }
    }
}
