using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.Formats.Bmp;
using SixLabors.ImageSharp.Formats.Gif;
using SixLabors.ImageSharp.Formats.Jpeg;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.PixelFormats;
using TinyUi.Testing;
using static TinyUi.Imaging.Tests.Samples;

namespace TinyUi.Imaging.Tests;

public class FormatTests
{
    [Fact]
    public void Every_format_gives_the_same_picture()
    {
        IImageEncoder[] encoders =
        [
            .. Enum.GetValues<PngColorType>().Select(type => new PngEncoder { ColorType = type }),
            new PngEncoder { BitDepth = PngBitDepth.Bit16, InterlaceMethod = PngInterlaceMode.Adam7 },
            .. Enum.GetValues<BmpBitsPerPixel>().Except([BmpBitsPerPixel.Pixel1]).Select(depth => new BmpEncoder { BitsPerPixel = depth }),
            new JpegEncoder { Quality = 75 }, new JpegEncoder { ColorType = JpegColorType.Luminance }, new GifEncoder(),
        ];
        Assert.All(encoders, encoder => Assert.Equal(Flag, Read(Encode(Flag, White, Black, encoder))));

        // ImageSharp's encoder gets the last byte of a 1-bit row wrong.
        Pixels.Equal("#.......#.#", Read(Bmp(11, 1, 1, 0x80, 0xA0, 0, 0)));
        Assert.Equal(Flag, Read(Bytes(stream => Pbm.Write(stream, Flag))));
        Pixels.Equal("#.#", Read([.. "#define a_width 3\n#define a_height 1\nchar a_bits[] = {5};"u8]));
    }

    [Fact]
    public void The_content_tells_the_format_and_not_the_name()
    {
        using MemoryStream file = new(Encode(Flag, White, Black, new BmpEncoder()));
        Assert.Equal(Flag, PictureFile.Load(file, "flag.png"));
        Assert.True(file.CanRead);
    }

    [Theory]
    [InlineData(1, 0b0100_0000, 1)]
    [InlineData(2, 0b0011_0000, 3)]
    [InlineData(2, 0b1100_1100, 0)]
    public void A_grey_png_of_few_bits_may_name_a_transparent_grey(byte depth, byte row, byte transparent) =>
        Pixels.Equal("#.#", Read(GreyPng(3, 1, depth, [0, row], Chunk("tRNS", [0, transparent]))));

    [Fact]
    public void Run_length_bmps_may_jump_and_run_into_the_padding()
    {
        Pixels.Equal("...#.\n#.#..\n#####", Read(Bmp(5, 3, 8, 8, 1, 0, 0, 0, 3, 1, 0, 1, 0, 0, 2, 0, 1, 1, 1, 0, 1)));
        Pixels.Equal("#.#.##", Read(Bmp(6, 1, 4, 3, 0x10, 0, 3, 0x01, 0x10, 0, 1)));
    }

    [Theory]
    [InlineData(1, "##./...")]
    [InlineData(2, ".##/...")]
    [InlineData(3, ".../.##")]
    [InlineData(4, ".../##.")]
    [InlineData(5, "#./#./..")]
    [InlineData(6, ".#/.#/..")]
    [InlineData(7, "../.#/.#")]
    [InlineData(8, "../#./#.")]
    [InlineData(9, "##./...")]
    public void A_photograph_is_turned_upright_before_it_is_fitted(byte orientation, string upright)
    {
        byte[] exif = [.. "MM\0*"u8, 0, 0, 0, 8, 0, 1, 0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0, 0, 0, 0, 0];
        byte[] jpeg = Encode(48, 32, (x, y) => x < 32 && y < 16 ? White : Black, new JpegEncoder());
        Bitmap expected = Bitmap.Parse(upright.Replace('/', '\n'));
        Assert.Equal(expected, Read([0xFF, 0xD8, 0xFF, 0xE1, 0, (byte)(exif.Length + 8), .. "Exif\0\0"u8, .. exif, .. jpeg[2..]], new() { Fit = expected.Size }));
        Assert.Equal(expected, Read(GreyPng(3, 2, 1, [0, 0xC0, 0, 0], Chunk("eXIf", exif))));
    }

    [Fact]
    public void Damaged_notes_and_trailing_bytes_do_not_spoil_a_picture()
    {
        byte[] jpeg = Encode(Flag, White, Black, new JpegEncoder());
        Assert.Equal(Flag, Read([0xFF, 0xD8, 0xFF, 0xE1, 0, 11, .. "Exif\0\0MM?"u8, .. jpeg[2..], .. "a video"u8]));
        Pixels.Equal("#.", Read([.. GreyPng(2, 1, 8, [0, 255, 0], Chunk("zTXt", [.. "key\0\0not zlib"u8])), 0, 0]));
    }

    [Theory]
    [InlineData(1, "##.#")]
    [InlineData(2, "#..#")]
    [InlineData(3, "#.##")]
    public void A_gif_frame_is_disposed_of_as_it_asks(int disposal, string third) => Assert.Equal(
        ["..##", ".#.#", third],
        LoadAnimation(GifOf(4, 1, GifFrame("..##"), GifFrame("#.", left: 1, disposal: disposal), GifFrame("#___"))).Frames.Select(frame => frame.Picture.ToString()));

    [Fact]
    public void A_gif_frame_may_be_interlaced_or_overhang_the_screen()
    {
        Pixels.Equal("#..\n.#.\n..#\n##.\n###", Read(GifOf(3, 5, GifFrame("#../###/..#/.#./##.", interlaced: true))));
        Pixels.Equal("#.\n.#", LoadAnimation(GifOf(2, 2, GifFrame("#./.."), GifFrame("##/##", 1, 1, disposal: 2), GifFrame("#", 9, 9, disposal: 2))).Frames[1].Picture);
        Pixels.Equal("#.#", Read(GifOf(0, 0, GifFrame("#.#"))));
    }

    [Theory]
    [InlineData(null, 1)]
    [InlineData(0, null)]
    [InlineData(2, 3)]
    public void A_gif_plays_as_it_does_in_a_browser(int? repeats, int? plays)
    {
        byte[] loop = repeats is null ? [] : [0x21, 0xFF, 11, .. "NETSCAPE2.0"u8, 3, 1, .. Word(repeats.Value), 0];
        AnimatedBitmap animation = LoadAnimation(GifOf(2, 1, loop, GifFrame("#.", delay: 0), GifFrame(".#", delay: 2), GifFrame("##", delay: 300)));
        Assert.Equal([Ms(100), Ms(20), Ms(3000)], animation.Frames.Select(frame => frame.Duration));
        Assert.Equal(plays, animation.Plays);
    }

    [Fact]
    public void A_gif_of_many_colours_unpacks_as_ImageSharp_unpacks_it()
    {
        Random random = new(1);
        byte[] gif = Encode(150, 120, (_, y) => Grey(y < 30 ? 40 : random.Next(256)), new GifEncoder());
        using Image<Rgba32> reference = Image.Load<Rgba32>(gif);
        Assert.Equal(Read(Bytes(reference.SaveAsPng)), Read(gif));
    }

    [Fact]
    public void Animations_survive_a_round_trip_through_gif_and_pbm()
    {
        (Bitmap Picture, TimeSpan)[] frames = [.. Enumerable.Range(1, 3).Select(i => (Noise(300, 200, i), Ms(i * 30)))];
        Assert.Equal(frames, LoadAnimation(Bytes(stream => Gif.Write(stream, frames))).Frames);
        Assert.Equal(frames.Select(frame => (frame.Picture, Ms(100))), LoadAnimation(Bytes(stream => Array.ForEach(frames, frame => Pbm.Write(stream, frame.Picture)))).Frames);
    }
}
