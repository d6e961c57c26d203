namespace TinyUi.Tests;

public sealed class BitmapTests
{
    [Fact]
    public void Art_is_stored_in_pages_with_the_lowest_bit_on_top()
    {
        Bitmap bitmap = Bitmap.Parse("#.\r\n.#\r\n  .#  \r\n");

        Assert.Equal(new byte[] { 0b001, 0b110 }, bitmap.Pages.ToArray());
        Assert.Equal("#.\n.#\n.#", bitmap.ToString());
    }

    [Fact]
    public void Bits_below_the_last_row_do_not_count()
    {
        Assert.Equal(Bitmap.Parse("#\n#"), new Bitmap(1, 2, [0xFF]));
    }

    [Theory]
    [InlineData("##\n#", "Row 2")]
    [InlineData("#x", "column 2")]
    public void Malformed_art_names_the_place(string art, string place)
    {
        Assert.Contains(place, Assert.Throws<FormatException>(() => Bitmap.Parse(art)).Message);
    }
}
