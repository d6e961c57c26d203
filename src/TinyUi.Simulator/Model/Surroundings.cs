namespace TinyUi.Simulator;

/// <summary>What a simulation takes from outside, so that a test can step it on fake time.</summary>
/// <param name="Time">The clock of the apps, the drivers and the bus.</param>
/// <param name="RunAsync">Builds an app's first screen, and runs the app until it stops or is cancelled.</param>
/// <param name="Folder">Where pictures are saved.</param>
/// <param name="Errors">Gets the app's exceptions, besides the window.</param>
internal sealed record Surroundings(TimeProvider Time, Func<App, Func<Widget>, CancellationToken, Task> RunAsync, string Folder, TextWriter Errors)
{
    /// <summary>No user code runs on the window's thread, so none can freeze it.</summary>
    public static Surroundings Real => new(
        TimeProvider.System,
        (app, build, stop) => Task.Run(() => app.RunAsync(build(), stop), stop),
        Environment.CurrentDirectory,
        Console.Error);
}
