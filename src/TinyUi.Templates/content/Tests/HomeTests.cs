using TinyUi;
using TinyUi.Testing;

namespace MyDevice.Tests;

public sealed class HomeTests
{
    [Fact]
    public async Task Volume_can_be_raised()
    {
        var screens = new Screens();
        var ui = new TestApp(Screens.Panel, screens.Home(), InputScheme.ThreeButtons);

        ui.Press(Key.Down, Key.Select, Key.Up, Key.Select);

        Assert.Equal(45, screens.Volume.Value);
        ui.AssertNoClippedText();

        // When the screen changes, look at the .received files, and rename them to .verified to accept them.
        await Verify(ui);
    }
}
