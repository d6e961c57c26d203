// In every view Avalonia's namespaces are imported inside ours, so that its Button, Border and Key hide TinyUi's.
namespace TinyUi.Simulator;

using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Layout;
using Avalonia.Media;
using Avalonia.Media.Immutable;

/// <summary>The colours, fonts and small parts that the views share.</summary>
internal static class Look
{
    public const double ControlHeight = 30;

    public static readonly ImmutableSolidColorBrush Backdrop = Brush(0x101216);
    public static readonly ImmutableSolidColorBrush Chrome = Brush(0x181B21);
    public static readonly ImmutableSolidColorBrush Line = Brush(0x242830);
    public static readonly ImmutableSolidColorBrush Raised = Brush(0x272C35);
    public static readonly ImmutableSolidColorBrush Hover = Brush(0x343B47);
    public static readonly ImmutableSolidColorBrush Selected = Brush(0x1C3A4F);
    public static readonly ImmutableSolidColorBrush Text = Brush(0xD9DEE6);
    public static readonly ImmutableSolidColorBrush Muted = Brush(0x8B94A3);
    public static readonly ImmutableSolidColorBrush Accent = Brush(0x62C6FF);
    public static readonly ImmutableSolidColorBrush Sent = Brush(0xFF9351);
    public static readonly ImmutableSolidColorBrush Outline = Brush(0x6FDC9A);
    public static readonly ImmutableSolidColorBrush Problem = Brush(0xFF8585);

    private static readonly string[] MonoFamilies = ["Cascadia Mono", "Consolas", "Menlo", "DejaVu Sans Mono", "Liberation Mono", "Noto Sans Mono", "Ubuntu Mono"];

    /// <summary>A monospaced font of the system, or the built-in proportional one if it has none.</summary>
    public static FontFamily Mono => field ??= MonoFamilies
        .Select(name => FontManager.Current.SystemFonts.FirstOrDefault(family => family.Name == name))
        .FirstOrDefault(family => family is not null) ?? FontFamily.Default;

    public static ImmutableSolidColorBrush Brush(uint rgb) => new(0xFF000000 | rgb);

    public static TextBlock Heading(string text) => new()
    {
        Text = text.ToUpperInvariant(),
        FontSize = 10.5,
        FontWeight = FontWeight.SemiBold,
        LetterSpacing = 0.8,
        Foreground = Muted,
        VerticalAlignment = VerticalAlignment.Center,
    };

    public static TextBlock Note(string text = "") =>
        new() { Text = text, FontSize = 11.5, Foreground = Muted, TextWrapping = TextWrapping.Wrap, VerticalAlignment = VerticalAlignment.Center };

    public static StackPanel Row(double spacing, params Control[] children)
    {
        StackPanel row = new() { Orientation = Orientation.Horizontal, Spacing = spacing };
        row.Children.AddRange(children);
        return row;
    }

    /// <summary>One thing at the left and one at the right, which goes under it where there is no room.</summary>
    public static Control Spread(Control left, Control right) => new SpreadPanel { Children = { left, right } };

    public static Border Pane(Control child, Thickness lines, Thickness padding) =>
        new() { Child = child, Background = Chrome, BorderBrush = Line, BorderThickness = lines, Padding = padding };

    public static T Docked<T>(this T control, Dock side)
        where T : Control
    {
        DockPanel.SetDock(control, side);
        return control;
    }

    /// <summary>Names a control for screen readers and tests, and says what it does.</summary>
    public static T Described<T>(this T control, string name, string tip)
        where T : Control
    {
        AutomationProperties.SetName(control, name);
        ToolTip.SetTip(control, tip);
        return control;
    }

    private sealed class SpreadPanel : Panel
    {
        private const double Gap = 8;

        protected override Size MeasureOverride(Size availableSize)
        {
            Children[0].Measure(availableSize);
            Children[1].Measure(availableSize);
            (Size left, Size right) = (Children[0].DesiredSize, Children[1].DesiredSize);
            return Fits(availableSize.Width)
                ? new Size(left.Width + Gap + right.Width, Math.Max(left.Height, right.Height))
                : new Size(Math.Max(left.Width, right.Width), left.Height + Gap + right.Height);
        }

        protected override Size ArrangeOverride(Size finalSize)
        {
            (Size left, Size right) = (Children[0].DesiredSize, Children[1].DesiredSize);
            bool fits = Fits(finalSize.Width);
            Children[0].Arrange(new Rect(0, 0, left.Width, fits ? finalSize.Height : left.Height));
            Children[1].Arrange(fits ? new Rect(finalSize.Width - right.Width, 0, right.Width, finalSize.Height) : new Rect(new Point(0, left.Height + Gap), right));
            return finalSize;
        }

        private bool Fits(double width) => Children[0].DesiredSize.Width + Gap + Children[1].DesiredSize.Width <= width;
    }
}
