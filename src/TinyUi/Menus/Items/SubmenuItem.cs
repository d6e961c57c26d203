using System.Runtime.CompilerServices;

namespace TinyUi;

/// <summary>A row that opens a screen: another menu, or any widget.</summary>
public sealed class SubmenuItem : MenuItem
{
    /// <summary>Makes a row that opens a screen.</summary>
    [OverloadResolutionPriority(1)]
    public SubmenuItem(string? label, Widget screen)
        : base(label) => Screen = Guard.NotNull(screen);

    /// <summary>Makes a row whose label follows the states that it reads.</summary>
    public SubmenuItem(Func<string?> label, Widget screen)
        : base(label) => Screen = Guard.NotNull(screen);

    internal Widget Screen { get; }

    internal override void Activate(App app) => app.Push(Screen);

    private protected override void Describe(RowContent row, Theme theme) => row.Mark = Marks.Chevron;
}
