namespace TinyUi.Simulator;

using Avalonia.Controls;
using Avalonia.Controls.Primitives;

/// <summary>The choice of hardware, and the camera.</summary>
internal static class Toolbar
{
    private static readonly Rotation[] Rotations = Enum.GetValues<Rotation>();

    public static Control Create(Simulation simulation, Binder binder)
    {
        ComboBox panel = binder.Picker("Panel", 168, () => simulation.PanelChoices, Names.Of, () => simulation.Setup.Panel, choice => simulation.Setup = simulation.Setup with { Panel = choice });
        ComboBox bus = binder.Picker("Bus", 112, () => simulation.Setup.Buses, Names.Of, () => simulation.Setup.Bus, choice => simulation.Setup = simulation.Setup with { Bus = choice, Hertz = 0 });
        ComboBox speed = binder.Picker("Speed", 100, () => simulation.Setup.Speeds, Names.Speed, () => simulation.Setup.Hertz, choice => simulation.Setup = simulation.Setup with { Hertz = choice });
        ComboBox rotation = binder.Picker("Rotation", 78, () => Rotations, choice => $"{(int)choice}°", () => simulation.Setup.Rotation, choice => simulation.Setup = simulation.Setup with { Rotation = choice });
        ToggleButton all = binder.Toggle("All five", "Run a copy of the app on each of five panels", () => simulation.ShowsAll, on => simulation.ShowsAll = on);
        ToggleButton paced = binder.Toggle("Real speed", "Make every write take as long as on this bus", () => simulation.IsPaced, on => simulation.IsPaced = on);
        return Look.Spread(
            Look.Row(22, Group("Panel", binder.Enabled(panel, () => !simulation.ShowsAll), all), Group("Bus", bus, speed, paced), Group("Rotation", rotation)),
            CameraButtons(simulation, binder));
    }

    private static StackPanel Group(string name, params Control[] controls) => Look.Row(10, Look.Heading(name), Look.Row(6, controls));

    private static StackPanel CameraButtons(Simulation simulation, Binder binder)
    {
        Camera camera = simulation.Camera;
        ToggleButton record = binder.Toggle("Record GIF", "Record the glass to a new file in the current folder", () => camera.IsRecording, Record);
        record.Width = 96;
        binder.Watch(() => camera.IsRecording ? $"Stop  {camera.Recorded:m\\:ss}" : "Record GIF", text => record.Content = text);
        return Look.Row(6, binder.Button("Save PNG", "Save the glass to a new file in the current folder", () => camera.SavePicture(simulation.Active.Module.Glass)), record);

        void Record(bool on)
        {
            if (on)
            {
                camera.StartRecording(simulation.Active.Module.Glass);
            }
            else
            {
                camera.StopRecording();
            }
        }
    }
}
