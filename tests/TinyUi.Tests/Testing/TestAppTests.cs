using TinyUi.Drivers;

namespace TinyUi.Tests;

/// <summary>The checks that users rely on must be able to fail.</summary>
public sealed class TestAppTests
{
    [Fact]
    public void Clipped_text_is_quoted_with_the_panel()
    {
        Menu menu = new("") { new ActionItem("Restore the defaults now", () => { }) };
        Assert.Contains("ssd1315-72x40: \"Restore the defaults now\"", Assert.Throws<UiAssertionException>(new TestApp(Panels.Ssd1315_72x40, menu).AssertNoClippedText).Message);
        Assert.Throws<UiAssertionException>(Sized(50, 4, new Label("Cut")).AssertNoClippedText);
        Assert.Throws<UiAssertionException>(Small(new Surface((canvas, _) => canvas.DrawText("Edge", 65, 0, Font.Regular))).AssertNoClippedText);
    }

    [Fact]
    public void A_build_function_sets_the_app_up_and_a_sleeping_panel_has_no_text()
    {
        TestApp ui = new(TinyUi.Drivers.Panels.Ssd1306_128x64, app =>
        {
            app.BurnInCare = new();
            return new Label("Awake");
        });

        Assert.Equal(["Awake"], ui.Text);
        ui.Advance(TimeSpan.FromMinutes(11));
        Assert.Empty(ui.Text);
    }

    [Fact]
    public void Work_on_another_thread_can_be_waited_for()
    {
        State<string> label = new("Load");
        TaskCompletionSource<string> result = new();
        TestApp ui = Wide(new Button(label, async () => label.Value = await result.Task));
        ui.Press(Select);
        ThreadPool.QueueUserWorkItem(_ => result.SetResult("Loaded"));
        ui.WaitUntil(() => label.Value != "Load");
        Assert.Equal(["Loaded"], ui.Text);
    }

    [Fact]
    public void A_missing_glyph_is_named()
    {
        Assert.Contains("U+65E5", Assert.Throws<UiAssertionException>(Wide(new Label("ok 日")).AssertNoMissingGlyphs).Message);
    }

    [Fact]
    public void A_budget_that_is_exceeded_gives_the_cost()
    {
        TestApp ui = Wide(Numbered(3));
        Assert.Matches(@"cost \d{3} bytes.*budget of 10", Assert.Throws<UiAssertionException>(() => ui.AssertBusBudget(10, () => ui.Press(Down))).Message);
        Assert.Contains("with a Panel", Assert.Throws<InvalidOperationException>(() => Sized(7, 7, new Row()).AssertBusBudget(9, () => { })).Message);
    }

    [Fact]
    public void A_key_that_the_device_lacks_is_refused()
    {
        Assert.Contains("no Back key", Assert.Throws<InvalidOperationException>(() => Wide(new Row(), InputScheme.ThreeButtons).Press(Back)).Message);
    }

    [Fact]
    public void Different_pixels_are_drawn()
    {
        Assert.EndsWith("\n#-+.", Assert.Throws<UiAssertionException>(() => Pixels.Equal("##..", Bitmap.Parse("#.#."))).Message);
    }

    [Fact]
    public async Task A_snapshot_that_differs_fails_and_leaves_a_picture_of_the_difference()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        Task Check(string text) => Verify(Small(new Label(text))).UseDirectory(folder.FullName).UseFileName("s").DisableDiff().DisableRequireUniquePrefix().ToTask();
        try
        {
            await Assert.ThrowsAnyAsync<Exception>(() => Check("One"));
            Array.ForEach(folder.GetFiles(), file => file.MoveTo(file.FullName.Replace(".received.", ".verified.", StringComparison.Ordinal)));
            await Check("One");
            Assert.Contains(".received.diff.png", (await Assert.ThrowsAnyAsync<Exception>(() => Check("Two"))).Message);

            Assert.Equal(
                ["s.received.diff.png", "s.received.oled.png", "s.received.txt", "s.verified.oled.png", "s.verified.txt"],
                folder.GetFiles().Select(file => file.Name).Order(StringComparer.Ordinal));
            Pixels.Equal(await File.ReadAllTextAsync(Path.Combine(folder.FullName, "s.verified.txt")), Small(new Label("One")).Picture);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
