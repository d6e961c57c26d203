using System.Text;
using TinyUi.Testing;

namespace TinyUi.Drivers.Tests;

public class PbmTests
{
    private static IReadOnlyList<Bitmap> Read(byte[] file) => Pbm.Load(new MemoryStream(file), "x.pbm");

    [Fact]
    public void Many_images_of_any_size_survive_a_round_trip()
    {
        Bitmap[] images = [.. new Size[] { new(1, 1), new(96, 39), new(13, 9) }.Select(size => Frames.Noise(size, 3).ToBitmap())];
        MemoryStream file = new();
        Array.ForEach(images, image => Pbm.Write(file, image));
        Assert.Equal(images, Read(file.ToArray()));
    }

    [Theory]
    [InlineData("P4\n3 2\n\u0040\u00A0")]
    [InlineData("P4 # made by hand\n# twice\n3\t2 \u005F\u00BF\n\n")]
    [InlineData("P4\r\n3 2\r\n\u0040\u00A0")]
    [InlineData("P1\n3 2\n0 1 0\n1 0 1\n")]
    [InlineData("\u00EF\u00BB\u00BFP1\r\n# note\r\n3 2\r\n010101")]
    public void White_is_lit_however_the_file_was_saved(string file) =>
        Pixels.Equal("#.#\n.#.", Assert.Single(Read(Encoding.Latin1.GetBytes(file))));

    [Fact]
    public void A_plain_file_may_be_UTF16() =>
        Pixels.Equal("#.", Read([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("P1 2 1 0 1")])[0]);

    [Theory]
    [InlineData("P4\n8 1\n\n")]
    [InlineData("P4\r8 1\r\n")]
    public void Pixels_that_look_like_a_line_end_are_pixels(string file) => Pixels.Equal("####.#.#", Read(Encoding.Latin1.GetBytes(file))[0]);

    [Theory]
    [InlineData("", "image 1, byte 0: the file is empty")]
    [InlineData("GIF89a", "image 1, byte 0: this is not a PBM image")]
    [InlineData("P5 1 1 255 x", "image 1, byte 0: this is a grey or colour")]
    [InlineData("P4 8", "image 1, byte 4: the file is cut short before the height")]
    [InlineData("P4 0 1 ", "image 1, byte 3: the width must be")]
    [InlineData("P4 1 99999999999 ", "image 1, byte 5: the height must be")]
    [InlineData("P4 8 1 aP4 16 2 abc", "image 2, byte 16: the file is cut short: 16x2 pixels need 4 bytes, and 3 are left")]
    [InlineData("P1 2 1 0 2", "image 1, byte 9: a pixel must be 0 or 1")]
    public void A_bad_file_names_the_place_and_the_cause(string file, string message) =>
        Assert.StartsWith($"x.pbm, {message}", Assert.Throws<InvalidDataException>(() => Read(Encoding.Latin1.GetBytes(file))).Message);

    [Fact]
    public void A_mutated_file_is_read_or_refused_with_the_one_exception()
    {
        byte[] original = Encoding.Latin1.GetBytes("P4\r\n# c\r\n9 2\r\nabcdP1\n2 2\n01 10\nP4 8 1\nz");
        Random random = new(1);
        int refused = 0;
        for (int i = 0; i < 1500; i++)
        {
            byte[] file = original[..random.Next(1, original.Length + 1)];
            file[random.Next(file.Length)] = random.Next(2) == 0 ? (byte)random.Next(256) : original[random.Next(original.Length)];
            Exception error = Record.Exception(() => Read(file));
            Assert.True(error is null or InvalidDataException, $"{Convert.ToHexString(file)}: {error}");
            refused += error is null ? 0 : 1;
        }

        Assert.InRange(refused, 1, 1499);
    }
}
