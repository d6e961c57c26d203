namespace TinyUi.Text.Tests;

public class IconTests
{
    [Fact]
    public void Every_icon_is_listed_under_its_name()
    {
        var declared = typeof(Icons).GetProperties().Where(p => p.PropertyType == typeof(Symbol)).Select(p => (p.Name, (Symbol)p.GetValue(null)!));
        (string, Symbol)[] levels = [("Battery", Icons.Battery(1)), ("Signal", Icons.Signal(1)), ("Volume", Icons.Volume(1))];
        Assert.Equal(declared.Concat(levels).ToHashSet(), [.. Icons.All]);
        Assert.InRange(Icons.All.Count, 48, int.MaxValue);
    }

    [Fact]
    public void Icons_have_their_two_sizes_and_the_small_one_leaves_the_descender_row_dark() => Assert.All(Icons.All, icon =>
    {
        Assert.Equal((new Size(8, 8), new Size(16, 16)), (icon.Symbol.Small.Size, icon.Symbol.Large.Size));
        Assert.InRange(icon.Symbol.Small.Lit().Max(p => p.Y), 4, 6);
    });

    [Fact]
    public void No_two_icons_look_the_same() => Assert.Distinct(Icons.All.SelectMany(icon => new[] { icon.Symbol.Small, icon.Symbol.Large }));

    [Theory]
    [InlineData("Battery", 6)]
    [InlineData("Signal", 5)]
    [InlineData("Volume", 4)]
    public void Levels_rise_in_distinct_steps_and_clamp(string name, int count)
    {
        Func<double, Symbol> icon = typeof(Icons).GetMethod(name)!.CreateDelegate<Func<double, Symbol>>();
        Symbol[] steps = [.. Enumerable.Range(0, 101).Select(percent => icon(percent / 100.0)).Distinct()];
        Assert.Equal(count, steps.Length);
        Assert.Distinct(steps.SelectMany(step => new[] { step.Small, step.Large }));
        Assert.All(steps[1..].Zip(steps[2..]), pair => Assert.True(
            pair.First.Small.Lit().Count < pair.Second.Small.Lit().Count && pair.First.Large.Lit().Count < pair.Second.Large.Lit().Count));
        Assert.All([double.NaN, -1, double.NegativeInfinity], level => Assert.Same(steps[0], icon(level)));
        Assert.All([2, double.MaxValue, double.PositiveInfinity], level => Assert.Same(steps[^1], icon(level)));
    }

    [Fact]
    public void A_bitmap_converts_to_a_symbol_of_one_picture()
    {
        var picture = Bitmap.Parse("#.");
        Symbol symbol = picture;
        Assert.Same(picture, symbol.Small);
        Assert.Same(picture, symbol.Large);
        Assert.Null((Symbol?)(Bitmap?)null);
        Assert.Throws<ArgumentNullException>("large", () => new Symbol(picture, null!));
    }
}
