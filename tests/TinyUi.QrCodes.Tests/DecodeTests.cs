using TinyUi.Testing;
using ZXing;
using ZXing.Common;
using ZXing.Multi.QrCode;

namespace TinyUi.QrCodes.Tests;

public class DecodeTests
{
    [Theory]
    [InlineData(128, 64, "https://example.com")]
    [InlineData(128, 64, "WIFI:T:WPA;S:Workshop;P:correct horse battery;;")]
    [InlineData(128, 64, "Grüße")]
    [InlineData(128, 64, "Привет, 世界 🙂\n2")]
    [InlineData(128, 32, "http://192.168.100.200:8080/setup")]
    [InlineData(72, 40, "0123456789")]
    [InlineData(64, 48, "HELLO")]
    [InlineData(25, 25, "HELLO")]
    [InlineData(96, 96, "HELLO")]
    [InlineData(128, 128, " ")]
    public void Another_library_reads_the_panel(int width, int height, string text) =>
        Assert.Equal(text, Decode(new TestApp(new Size(width, height), new QrCode(text)).Picture));

    [Fact]
    public void Every_length_that_fits_is_read()
    {
        Random random = new(1);
        for (int length = 1; length <= 321; length += 8)
        {
            string text = random.GetString("abcdefghijklmnopqrstuvwxyz/.:", length);
            Assert.Equal(text, Decode(new TestApp(new Size(128, 64), new QrCode(text)).Picture));
        }
    }

    // As a camera sees it: enlarged, with a dark bezel, and with no hint of where the code is.
    private static string Decode(Bitmap picture)
    {
        const int Zoom = 4, Bezel = 8;
        int width = (picture.Width + (2 * Bezel)) * Zoom, height = (picture.Height + (2 * Bezel)) * Zoom;
        byte[] grey = new byte[width * height];
        for (int index = 0; index < grey.Length; index++)
        {
            grey[index] = (byte)(picture[(index % width / Zoom) - Bezel, (index / width / Zoom) - Bezel] ? 230 : 20);
        }

        RGBLuminanceSource photo = new(grey, width, height, RGBLuminanceSource.BitmapFormat.Gray8);

        // ZXing's single reader misses a few dense codes even with a full quiet zone. This one finds them.
        return new QRCodeMultiReader().decodeMultiple(new BinaryBitmap(new HybridBinarizer(photo)))?[0].Text;
    }
}
