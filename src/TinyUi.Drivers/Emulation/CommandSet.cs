namespace TinyUi.Drivers;

/// <summary>The commands that each chip knows. It is written apart from the driver's tables, so that it can disagree with them.</summary>
internal static class CommandSet
{
    /// <summary>A command's name and number of arguments, or null if the chip has no such command.</summary>
    public static (string Name, int Arguments)? Find(OledController chip, byte code) => (code, chip) switch
    {
        ( < 0x10, _) => ("column, low nibble", 0),
        ( < 0x20, _) => ("column, high nibble", 0),
        (0x20, OledController.Sh1107) => ("page mode", 0),
        ( >= 0x30 and <= 0x33, OledController.Sh1106) => ("pump voltage", 0),
        ( >= 0x40 and < 0x80, not OledController.Sh1107) => ("start line", 0),
        (0xA2, OledController.Ssd1317) or (0xDC, OledController.Sh1107) => ("start line", 1),
        (0x81, _) => ("contrast", 1),
        (0x8D, OledController.Ssd1306 or OledController.Ssd1315) => ("charge pump", 1),
        (0xA0, _) => ("columns forward", 0),
        (0xA1, _) => ("columns reversed", 0),
        (0xA4, _) => ("show RAM", 0),
        (0xA5, _) => ("light all", 0),
        (0xA6, _) => ("normal", 0),
        (0xA7, _) => ("inverse", 0),
        (0xA8, _) => ("multiplex", 1),
        (0xAD, OledController.Ssd1315 or OledController.Ssd1317) => ("current reference", 1),
        (0xAD, OledController.Sh1106 or OledController.Sh1107) => ("converter", 1),
        (0xAE, _) => ("display off", 0),
        (0xAF, _) => ("display on", 0),
        ( >= 0xB0 and <= 0xB7, _) or ( >= 0xB8 and <= 0xBB, OledController.Ssd1317) or ( >= 0xB8 and <= 0xBF, OledController.Sh1107) => ("page", 0),
        (0xC0, _) => ("rows forward", 0),
        (0xC8, _) => ("rows reversed", 0),
        (0xD3, _) => ("row offset", 1),
        (0xD5, _) => ("clock", 1),
        (0xD9, _) => ("pre-charge", 1),
        (0xDA, not OledController.Sh1107) => ("COM pins", 1),
        (0xDB, _) => ("VCOMH", 1),
        (0xE3, _) => ("no operation", 0),
        (_, OledController.Sh1106 or OledController.Sh1107) => null,
        (0x20, _) => ("addressing mode", 1),
        (0x21, _) => ("column range", 2),
        (0x22, _) => ("page range", 2),
        (0x23, OledController.Ssd1315) => ("fade", 1),
        (0xD6, OledController.Ssd1315) => ("zoom", 1),
        (0x26 or 0x27, _) => ("set up scroll", 6),
        (0x2E, _) => ("stop scroll", 0),
        (0x2F, _) => ("start scroll", 0),
        (0xFD, OledController.Ssd1309 or OledController.Ssd1317) => ("lock", 1),
        _ => null,
    };
}
