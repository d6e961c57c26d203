using System.Runtime.CompilerServices;
using TinyUi.Simulator;

[assembly: InternalsVisibleTo("TinyUi.Simulator.Tests")]

namespace TinyUi.Gallery;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.Interactivity;

/// <summary>The simulator's window, with the list of pages and the code of the one that shows.</summary>
internal static class GalleryWindow
{
    public static void Run(Drivers.Panel panel) => WindowHost.Run(() => Create(panel, Surroundings.Real));

    public static SimulatorWindow Create(Drivers.Panel panel, Surroundings surroundings)
    {
        Demo[] demos = [.. Catalog.All];
        Demo current = demos[0];

        // No demo does anything outside its own app, so all five panels can safely take the same keys.
        Simulation simulation = new(Screen(current), panel, InputScheme.Everything, surroundings) { SharesInput = true };
        CodeView code = new();
        code.Show(current);

        ListBox pages = Pages();
        ListBoxItem[] items = [.. pages.Items.OfType<ListBoxItem>().Where(item => item.Tag is Demo)];
        pages.SelectedItem = items[0];
        pages.SelectionChanged += (_, _) =>
        {
            if (pages.SelectedItem is ListBoxItem { Tag: Demo demo } && demo != current)
            {
                current = demo;
                simulation.Restart(Screen(demo));
                code.Show(demo);
            }
        };

        SimulatorWindow window = new(simulation, Look.Pane(pages, new Thickness(0, 0, 1, 0), default), code) { Title = "TinyUi gallery" };
        window.AddHandler(InputElement.KeyDownEvent, TurnPage, RoutingStrategies.Tunnel);
        return window;

        void TurnPage(object? sender, KeyEventArgs key)
        {
            if (key.Key is Key.PageDown or Key.PageUp)
            {
                pages.SelectedItem = items[(Array.IndexOf(demos, current) + (key.Key == Key.PageDown ? 1 : items.Length - 1)) % items.Length];
                key.Handled = true;
            }
        }
    }

    // The ticker's timers end with the app, and each page has an app of its own.
    private static Func<App, Widget> Screen(Demo demo) => app => demo.Build(new Ticker(app));

    private static ListBox Pages()
    {
        ListBox pages = new() { Width = 176, Background = Look.Chrome, Padding = new Thickness(8, 0, 8, 8), ItemsPanel = new Avalonia.Controls.Templates.FuncTemplate<Panel?>(() => new StackPanel()) };
        ScrollViewer.SetHorizontalScrollBarVisibility(pages, ScrollBarVisibility.Disabled);
        foreach ((string title, _, Demo[] demos) in Catalog.Groups)
        {
            pages.Items.Add(new ListBoxItem { Content = Look.Heading(title), IsEnabled = false, MinHeight = 0, Padding = new Thickness(8, 16, 8, 6) });
            foreach (Demo demo in demos)
            {
                ListBoxItem item = new() { Content = demo.Title, Tag = demo, Foreground = Look.Text, MinHeight = 0, Padding = new Thickness(8, 5), CornerRadius = new CornerRadius(6) };
                Avalonia.Automation.AutomationProperties.SetName(item, $"{demo.Title} page");
                pages.Items.Add(item);
            }
        }

        return pages;
    }
}
