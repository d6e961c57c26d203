using Avalonia.Input;
using SixLabors.ImageSharp;
using TinyUi.Imaging;
using Image = SixLabors.ImageSharp.Image;

namespace TinyUi.Simulator.Tests;

public sealed class CameraTests
{
    private readonly Sample _app = new();

    [AvaloniaFact]
    public async Task A_picture_goes_to_a_new_file()
    {
        using Rig rig = new(_app.Build);
        string taken = Path.Combine(rig.Folder, "tinyui-1.png"), saved = Path.Combine(rig.Folder, "tinyui-2.png");
        File.WriteAllText(taken, "mine");
        rig.Click("Save PNG");
        await rig.Simulation.Camera.Saving;
        rig.Step();

        using MemoryStream expected = new();
        Png.Write(expected, rig.Picture, GlassLook.Blue);
        Assert.Equal(expected.ToArray(), File.ReadAllBytes(saved));
        Assert.Equal("mine", File.ReadAllText(taken));
        Assert.Contains($"Saved {saved}", rig.Text);
    }

    [AvaloniaFact]
    public async Task A_folder_that_cannot_be_written_is_told()
    {
        using Rig rig = new(_app.Build);
        Directory.Delete(rig.Folder);
        rig.Click("Save PNG");
        await rig.Simulation.Camera.Saving;
        Directory.CreateDirectory(rig.Folder);
        rig.Step();
        Assert.Contains("Could not save", rig.Text);
    }

    [AvaloniaTheory]
    [InlineData("stop")]
    [InlineData("panel")]
    [InlineData("close")]
    public async Task A_recording_is_saved_however_it_ends(string end)
    {
        using Rig rig = new(_app.Build);
        rig.Click("Record GIF");
        rig.Tap(PhysicalKey.ArrowDown, PhysicalKey.ArrowDown);
        Action stop = end switch { "stop" => () => rig.Click("Record GIF"), "panel" => () => rig.Pick("Panel", "SSD1315 72×40"), _ => rig.Window.Close };
        stop();
        await rig.Simulation.Camera.Saving;

        using Image gif = Image.Load(Path.Combine(rig.Folder, "tinyui-1.gif"));
        Assert.InRange(gif.Frames.Count, 3, 45);
        Assert.Equal(90, Enumerable.Range(0, gif.Frames.Count).Sum(frame => gif.Frames[frame].Metadata.GetGifMetadata().FrameDelay));
    }
}
