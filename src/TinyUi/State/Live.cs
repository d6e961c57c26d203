using System.ComponentModel;

namespace TinyUi;

/// <summary>Makes functions for widgets to show, from values that are not a <see cref="State{T}"/>.</summary>
public static class Live
{
    /// <summary>A value that is read again at an interval, for as long as it is on the screen.</summary>
    public static Func<T> Poll<T>(Func<T> read, TimeSpan interval)
    {
        ArgumentNullException.ThrowIfNull(read);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(interval, TimeSpan.Zero);
        (WidgetTree? Clock, TimeSpan Time, T Value) last = default;
        return () =>
        {
            if (Watcher.Reader is not { Tree: { } tree } reader)
            {
                return read();
            }

            // A widget may be painted far more often, as when its label scrolls, and a read may be slow.
            bool isStale = last.Clock != tree || tree.Now - last.Time >= interval;
            reader.RepaintIn(isStale ? interval : interval - (tree.Now - last.Time));
            last = isStale ? (tree, tree.Now, read()) : last;
            return last.Value;
        };
    }

    /// <summary>A value that is read again whenever an object announces a change.</summary>
    public static Func<T> Watch<T>(INotifyPropertyChanged source, Func<T> read)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(read);
        Signal signal = new();
        PropertyRelay.Connect(source, signal, static signal => signal.Raise());
        return () =>
        {
            signal.Track();
            return read();
        };
    }

    /// <summary>A number that eases to each new target. It keeps to its duration, and skips frames if it must.</summary>
    public static Func<double> Tween(Func<double> target, TimeSpan duration)
    {
        ArgumentNullException.ThrowIfNull(target);
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        Glide glide = new();
        return () => Watcher.Reader is { } reader ? glide.Follow(target(), duration, reader) : target();
    }
}
