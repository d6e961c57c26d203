using System.Diagnostics;
using System.IO.Compression;
using TinyUi.Fonts;

namespace TinyUi.Benchmarks;

/// <summary>How long font files take to open, beside only reading them.</summary>
internal static class FontTable
{
    private const int Runs = 40;

    public static void Write(TextWriter output, IEnumerable<string> paths)
    {
        output.WriteLine("| File | `FontFile.Load` | Reading its bytes | Reading its lines |");
        output.WriteLine("|---|--:|--:|--:|");
        foreach (string path in paths)
        {
            double open = Best(() => FontFile.Load(path)), bytes = Best(() => ReadBytes(path));
            string lines = Path.GetExtension(path) is ".bdf" or ".hex" ? Beside(Best(() => File.ReadLines(path).Count())) : "";
            output.WriteLine(FormattableString.Invariant($"| `{Path.GetFileName(path)}` | {open:0.0} ms | {Beside(bytes)} | {lines} |"));

            string Beside(double other) => FormattableString.Invariant($"{other:0.0} ms ({open / other:0.0}x)");
        }
    }

    private static object ReadBytes(string path)
    {
        if (Path.GetExtension(path) != ".gz")
        {
            return File.ReadAllBytes(path);
        }

        using GZipStream packed = new(File.OpenRead(path), CompressionMode.Decompress);
        MemoryStream unpacked = new();
        packed.CopyTo(unpacked);
        return unpacked;
    }

    private static double Best(Func<object> work) => Enumerable.Range(0, Runs).Min(_ =>
    {
        long start = Stopwatch.GetTimestamp();
        GC.KeepAlive(work());
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    });
}
