using TinyUi.Imaging;

namespace TinyUi.Simulator;

/// <summary>Saves the glass as a PNG or records it as a GIF, always in a new file.</summary>
internal sealed class Camera(string folder, TimeProvider time, Action<string> tell)
{
    private static readonly TimeSpan LongestRecording = TimeSpan.FromMinutes(10);

    private readonly List<(Bitmap Picture, TimeSpan Start)> _frames = [];
    private GlassLook? _look;
    private long _start;

    public bool IsRecording => _look is not null;

    public TimeSpan Recorded => time.GetElapsedTime(_start);

    /// <summary>Completes when all that was asked for is on disk.</summary>
    public Task Saving { get; private set; } = Task.CompletedTask;

    public void SavePicture(Glass glass) => Save("png", stream => Png.Write(stream, glass.Picture, glass.Look));

    public void StartRecording(Glass glass)
    {
        (_look, _start) = (glass.Look, time.GetTimestamp());
        _frames.Clear();
        _frames.Add((glass.Picture, TimeSpan.Zero));
    }

    public void Watch(Glass glass)
    {
        if (!IsRecording)
        {
            return;
        }

        // A GIF has one size and one palette.
        if (glass.Look != _look || glass.Picture.Size != _frames[0].Picture.Size || Recorded >= LongestRecording)
        {
            StopRecording();
        }
        else if (!glass.Picture.Equals(_frames[^1].Picture))
        {
            _frames.Add((glass.Picture, Recorded));
        }
    }

    public void StopRecording()
    {
        if (_look is { } look)
        {
            TimeSpan end = Recorded;
            (Bitmap, TimeSpan)[] frames = [.. _frames.Select((frame, i) => (frame.Picture, (i + 1 < _frames.Count ? _frames[i + 1].Start : end) - frame.Start))];
            _look = null;
            Save("gif", stream => Gif.Write(stream, frames, look));
        }
    }

    private void Save(string extension, Action<Stream> write) =>
        Saving = Saving.ContinueWith(_ => tell(Write(extension, write)), TaskScheduler.Default);

    private string Write(string extension, Action<Stream> write)
    {
        string path = Enumerable.Range(1, int.MaxValue).Select(number => Path.Combine(folder, $"tinyui-{number}.{extension}")).First(name => !Path.Exists(name));
        try
        {
            using FileStream file = new(path, FileMode.CreateNew);
            write(file);
            return $"Saved {path}";
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return $"Could not save: {error.Message}";
        }
    }
}
