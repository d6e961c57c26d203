using System.ComponentModel;

namespace TinyUi;

internal static class PropertyRelay
{
    /// <summary>Passes on a source's changes for as long as something else keeps the target alive.</summary>
    public static void Connect<TTarget>(INotifyPropertyChanged source, TTarget target, Action<TTarget> changed)
        where TTarget : class
    {
        WeakReference<TTarget> weak = new(target);
        source.PropertyChanged += Relay;

        void Relay(object? sender, PropertyChangedEventArgs args)
        {
            if (weak.TryGetTarget(out TTarget? alive))
            {
                changed(alive);
            }
            else
            {
                source.PropertyChanged -= Relay;
            }
        }
    }
}
