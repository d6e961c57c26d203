namespace TinyUi.Simulator;

using Avalonia;
using Avalonia.Media;
using Avalonia.Styling;
using Avalonia.Themes.Fluent;

/// <summary>The theme and the font of the window.</summary>
internal sealed class SimulatorApplication : Application
{
    /// <summary>The font is built in, so the window also opens on a system that has none.</summary>
    public static AppBuilder Configure() => AppBuilder.Configure<SimulatorApplication>()
        .WithInterFont()
        .With(new FontManagerOptions { DefaultFamilyName = "fonts:Inter#Inter" });

    public override void Initialize()
    {
        Name = "TinyUi";
        RequestedThemeVariant = ThemeVariant.Dark;
        FluentTheme theme = new();
        theme.Palettes[ThemeVariant.Dark] = new ColorPaletteResources { Accent = Look.Accent.Color, RegionColor = Look.Chrome.Color };
        Styles.Add(theme);

        Resources["ControlContentThemeFontSize"] = 12.5;
        Resources["ControlCornerRadius"] = new CornerRadius(6);
        Paint(Look.Raised, "ButtonBackground", "ToggleButtonBackground", "ComboBoxBackground", "ComboBoxBackgroundUnfocused", "ComboBoxDropDownBackground", "ToolTipBackground");
        Paint(Look.Hover, "ButtonBackgroundPointerOver", "ToggleButtonBackgroundPointerOver", "ComboBoxBackgroundPointerOver", "ComboBoxDropDownBorderBrush", "SystemControlHighlightListLowBrush");
        Paint(Look.Line, "ButtonBackgroundDisabled", "ComboBoxBackgroundDisabled");
        Paint(Brushes.Transparent, "ComboBoxBorderBrush", "ComboBoxBorderBrushPointerOver", "ComboBoxBorderBrushDisabled", "ComboBoxBackgroundBorderBrushUnfocused");
        Paint(Look.Text, "ButtonForeground", "ToggleButtonForeground", "ComboBoxForeground");
        Paint(Look.Accent, "ToggleButtonForegroundChecked", "ToggleButtonForegroundCheckedPointerOver", "ToggleButtonForegroundCheckedPressed");
        Paint(
            Look.Selected,
            "ToggleButtonBackgroundChecked",
            "ToggleButtonBackgroundCheckedPointerOver",
            "ToggleButtonBackgroundCheckedPressed",
            "ComboBoxItemBackgroundSelected",
            "ComboBoxItemBackgroundSelectedPointerOver",
            "SystemControlHighlightListAccentLowBrush",
            "SystemControlHighlightListAccentMediumBrush",
            "SystemControlHighlightListAccentHighBrush");
    }

    private void Paint(IBrush brush, params ReadOnlySpan<string> keys)
    {
        foreach (string key in keys)
        {
            Resources[key] = brush;
        }
    }
}
