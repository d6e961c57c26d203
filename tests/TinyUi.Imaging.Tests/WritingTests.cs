using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;
using static TinyUi.Imaging.Tests.Samples;

namespace TinyUi.Imaging.Tests;

public class WritingTests
{
    [Fact]
    public void Glass_has_a_rim_dim_lines_between_pixels_and_a_gap_below_the_band()
    {
        GlassLook look = GlassLook.Blue with { Scale = 3, ColorBand = new(0, 0, 2, 1) };
        using Image<Rgb24> png = Image.Load<Rgb24>(Bytes(stream => Png.Write(stream, Bitmap.Parse("##\n.#"), look)));
        Assert.Equal(new Size(18, 24), png.Size());
        Assert.Equal("......YYyYYy......", string.Concat(Enumerable.Range(0, 18).Select(x => Letter(png[x, 7]))));
        Assert.Equal("......YYy......BBb......", string.Concat(Enumerable.Range(0, 24).Select(y => Letter(png[9, y]))));

        static char Letter(Rgb24 color) => (color.R, color.G, color.B) switch
        {
            (0, 0, 0) => '.',
            (255, 214, 51) => 'Y',
            (191, 160, 38) => 'y',
            (72, 196, 255) => 'B',
            (54, 147, 191) => 'b',
            _ => '?',
        };
    }

    [Theory]
    [InlineData(1, 1, 0)]
    [InlineData(13, 7, 0)]
    [InlineData(400, 300, 0)]
    [InlineData(128, 64, 3)]
    public void Every_gif_frame_has_the_pixels_of_its_png(int width, int height, int scale)
    {
        GlassLook look = scale == 0 ? null : GlassLook.Blue with { Scale = scale, ColorBand = new(0, 0, 128, 16) };
        Bitmap first = Noise(width, height, 1);
        Bitmap[] frames = [first, Flip(first, (0, 0), (width / 2, height - 1), (width - 1, height / 2)), .. width > 1 ? new[] { Noise(width, height, 2) } : []];
        using Image<Rgba32> gif = Image.Load<Rgba32>(Bytes(stream => Gif.Write(stream, frames.Select(frame => (frame, Ms(50))), look)));
        Assert.Equal(frames.Length, gif.Frames.Count);
        for (int i = 0; i < frames.Length; i++)
        {
            using Image<Rgba32> png = Image.Load<Rgba32>(Bytes(stream => Png.Write(stream, frames[i], look)));
            Assert.True(Raw(png.Frames[0]).SequenceEqual(Raw(gif.Frames[i])), $"Frame {i} differs.");
        }
    }

    [Fact]
    public void Fast_frames_keep_the_length_of_the_whole_and_none_is_too_short_for_a_browser()
    {
        int[] delays = Delays(Enumerable.Range(0, 120).Select(i => (Noise(8, 8, i), Ms(1000 / 60.0))));
        Assert.InRange(delays.Sum(), 200, 201);
        Assert.All(delays, delay => Assert.InRange(delay, 2, 3));
    }

    [Fact]
    public void Equal_frames_are_joined_and_a_very_long_one_is_split()
    {
        Assert.Equal([30, 5], Delays([(Noise(8, 8, 1), Ms(100)), (Noise(8, 8, 1), Ms(200)), (Noise(8, 8, 2), Ms(50))]));
        Assert.Equal([60_000, 30_000], Delays([(Noise(8, 8, 1), TimeSpan.FromMinutes(15))]));
    }

    [Fact]
    public void A_small_change_costs_few_bytes_and_is_written_before_later_frames_are_asked_for()
    {
        using MemoryStream stream = new();
        List<long> lengths = [];
        Bitmap still = Noise(128, 64, 1);
        Gif.Write(stream, Enumerable.Range(0, 20).Select(i => { lengths.Add(stream.Length); return (Flip(still, (i, 5)), Ms(40)); }), GlassLook.White);
        Assert.All(lengths.Zip(lengths.Skip(1), (before, after) => after - before).Skip(2), cost => Assert.InRange(cost, 1, 40));
    }

    [Fact]
    public void Bad_frames_are_named()
    {
        Assert.StartsWith("A GIF needs at least one frame", Refusal());
        Assert.StartsWith("Frame 2 is 9x8, but frame 1 is 8x8", Refusal((Noise(8, 8, 1), Ms(20)), (Noise(9, 8, 1), Ms(20))));
        Assert.StartsWith("Frame 1 has a negative duration", Refusal((Noise(8, 8, 1), Ms(-1))));
        Assert.StartsWith("Frame 1 has no picture", Refusal((null, Ms(1))));
        Assert.StartsWith("The picture would be 70000x1", Refusal((Noise(70_000, 1, 1), Ms(1))));

        static string Refusal(params (Bitmap, TimeSpan)[] frames) => Assert.Throws<ArgumentException>(() => Gif.Write(Stream.Null, frames)).Message;
    }

    private static Bitmap Flip(Bitmap bitmap, params (int X, int Y)[] pixels)
    {
        byte[] pages = bitmap.Pages.ToArray();
        foreach ((int x, int y) in pixels)
        {
            pages[(y / 8 * bitmap.Width) + x] ^= (byte)(1 << (y % 8));
        }

        return new Bitmap(bitmap.Width, bitmap.Height, pages);
    }

    private static byte[] Raw(ImageFrame<Rgba32> frame)
    {
        byte[] bytes = new byte[frame.Width * frame.Height * 4];
        frame.CopyPixelDataTo(bytes);
        return bytes;
    }

    private static int[] Delays(IEnumerable<(Bitmap, TimeSpan)> frames)
    {
        using Image gif = Image.Load(Bytes(stream => Gif.Write(stream, frames)));
        return [.. gif.Frames.Select(frame => frame.Metadata.GetGifMetadata().FrameDelay)];
    }
}
