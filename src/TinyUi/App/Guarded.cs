namespace TinyUi;

/// <summary>Keeps a user's failing function from spoiling the rest of a frame, when the app has an error hook.</summary>
internal static class Guarded
{
    /// <summary>For an exception filter: passes the exception to the hook, or returns false if there is none.</summary>
    public static bool Report(Exception error)
    {
        if (SynchronizationContext.Current is not Dispatcher { App: { OnError: not null } app })
        {
            return false;
        }

        app.Report(error);
        return true;
    }

    /// <summary>True without a condition, and false for one that throws.</summary>
    public static bool Holds(Func<bool>? condition)
    {
        try
        {
            return condition?.Invoke() ?? true;
        }
        catch (Exception error) when (Report(error))
        {
            return false;
        }
    }
}
