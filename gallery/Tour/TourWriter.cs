using TinyUi.Drivers;
using TinyUi.Imaging;

namespace TinyUi.Gallery;

/// <summary>Plays every demo, and writes its picture, its frames and its capture.</summary>
internal static class TourWriter
{
    public static void Write(string folder, Panel panel, BusKind bus, TextWriter output)
    {
        Directory.CreateDirectory(folder);
        output.WriteLine($"{panel.Id} over {bus}, in byte times:");
        output.WriteLine($"{"screen",-22}{"frames",8}{"a frame",10}{"full frame",12}");
        foreach (Demo demo in Catalog.All)
        {
            Recording recording = Recording.Play(demo, panel, bus);
            string path = Path.Combine(folder, demo.Name);
            using FileStream png = File.Create(path + ".png"), pbm = File.Create(path + ".pbm");
            Png.Write(png, recording.Glass, recording.Look);
            foreach ((Bitmap frame, _) in recording.Frames)
            {
                Pbm.Write(pbm, frame);
            }

            File.WriteAllText(path + ".capture", recording.Capture);
            output.WriteLine(FormattableString.Invariant($"{demo.Name,-22}{recording.Frames.Count,8}{(object?)recording.MeanCost ?? "still",10:0.0}{recording.FullFrameCost,12}"));
        }

        output.WriteLine($"The pictures are in {Path.GetFullPath(folder)}");
    }
}
