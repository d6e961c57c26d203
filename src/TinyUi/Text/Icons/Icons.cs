namespace TinyUi;

/// <summary>The built-in icons, each drawn at 8x8 and at 16x16. A property gives the same object every time.</summary>
public static partial class Icons
{
    // In the art, the small picture stands to the right of the large one.
    private const int LargeSize = 16, SmallSize = 8, SmallLeft = 18, Pitch = 29;

    private static readonly Symbol?[] BatteryLevels = new Symbol?[6], SignalLevels = new Symbol?[5], VolumeLevels = new Symbol?[4];

    /// <summary>Every icon with its name. Those that have levels are at their highest.</summary>
    public static IReadOnlyList<(string Name, Symbol Symbol)> All => field ??=
    [
        (nameof(Check), Check), (nameof(Close), Close), (nameof(Back), Back), (nameof(ArrowUp), ArrowUp),
        (nameof(ArrowDown), ArrowDown), (nameof(ArrowLeft), ArrowLeft), (nameof(ArrowRight), ArrowRight), (nameof(Backspace), Backspace),
        (nameof(Shift), Shift), (nameof(Home), Home), (nameof(Settings), Settings), (nameof(Edit), Edit),
        (nameof(Trash), Trash), (nameof(Info), Info), (nameof(Warning), Warning), (nameof(Error), Error),
        (nameof(Question), Question), (nameof(Lock), Lock), (nameof(Unlock), Unlock), (nameof(Power), Power),
        (nameof(Restart), Restart), (nameof(Bell), Bell), (nameof(Clock), Clock), (nameof(Calendar), Calendar),
        (nameof(Heart), Heart), (nameof(Star), Star), (nameof(User), User), (nameof(Chart), Chart),
        (nameof(Wifi), Wifi), (nameof(Bluetooth), Bluetooth), (nameof(Ethernet), Ethernet), (nameof(Usb), Usb),
        (nameof(Charging), Charging), (nameof(Cpu), Cpu), (nameof(Memory), Memory), (nameof(Disk), Disk),
        (nameof(Display), Display), (nameof(Folder), Folder), (nameof(File), File), (nameof(Download), Download),
        (nameof(Upload), Upload), (nameof(Bulb), Bulb), (nameof(Thermometer), Thermometer), (nameof(Drop), Drop),
        (nameof(Flame), Flame), (nameof(Snowflake), Snowflake), (nameof(Fan), Fan), (nameof(Sun), Sun),
        (nameof(Moon), Moon), (nameof(Cloud), Cloud), (nameof(Play), Play), (nameof(Pause), Pause),
        (nameof(Stop), Stop), (nameof(Next), Next), (nameof(Previous), Previous), (nameof(Shuffle), Shuffle),
        (nameof(Repeat), Repeat), (nameof(Music), Music), (nameof(Battery), Battery(1)), (nameof(Signal), Signal(1)),
        (nameof(Volume), Volume(1)),
    ];

    /// <summary>A battery, in six steps.</summary>
    /// <param name="level">From 0 (empty) to 1 (full). Other values are clamped, and NaN counts as 0.</param>
    public static Symbol Battery(double level) => Step(BatteryLevels, BatteryArt, Math.Round(level * 5, MidpointRounding.AwayFromZero));

    /// <summary>None to four bars of signal. Any level above 0 shows a bar.</summary>
    /// <param name="level">From 0 to 1. Other values are clamped, and NaN counts as 0.</param>
    public static Symbol Signal(double level) => Step(SignalLevels, SignalArt, Math.Ceiling(level * 4));

    /// <summary>A loudspeaker: crossed out at 0, and above that in three steps.</summary>
    /// <param name="level">From 0 to 1. Other values are clamped, and NaN counts as 0.</param>
    public static Symbol Volume(double level) => Step(VolumeLevels, VolumeArt, Math.Ceiling(level * 3));

    private static Symbol Step(Symbol?[] levels, string art, double step)
    {
        int index = step > 0 ? (int)Math.Min(step, levels.Length - 1) : 0;
        return levels[index] ?? Keep(ref levels[index], art, index * Pitch);
    }

    private static Symbol Keep(ref Symbol? slot, string art, int left = 0)
    {
        string[] rows = art.Split('\n');
        Symbol symbol = new(Cut(rows, left + SmallLeft, SmallSize), Cut(rows, left, LargeSize));
        return Interlocked.CompareExchange(ref slot, symbol, null) ?? symbol;
    }

    private static Bitmap Cut(string[] rows, int left, int size) =>
        Bitmap.Parse(string.Join('\n', Array.ConvertAll(rows[..size], row => row.Substring(left, size))));
}
