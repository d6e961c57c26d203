namespace TinyUi.Gallery;

/// <summary>One step of a script: a key to tap, if any, and then time to pass.</summary>
internal readonly record struct Step(Key? Key, TimeSpan Pause)
{
    public static implicit operator Step(Key key) => new(key, TimeSpan.FromMilliseconds(300));

    public static Step Wait(double seconds) => new(null, TimeSpan.FromSeconds(seconds));
}
