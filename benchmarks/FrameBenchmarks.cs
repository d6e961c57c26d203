using BenchmarkDotNet.Attributes;
using Iot.Device.Graphics;
using Iot.Device.Ssd13xx;

namespace TinyUi.Benchmarks;

/// <summary>From a change of state, or a key, to the last byte written.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class FrameBenchmarks : IDisposable
{
    // Of thirteen densities from 0.01 to 1.
    private const double SlowestDensity = 0.08;

    private readonly State<double> _temperature = new(20);
    private readonly State<int> _humidity = new(40);
    private readonly State<int> _noiseFrame = new(0);
    private readonly Ssd1306 _bindings;
    private readonly BitmapImage _image;
    private readonly Rig _dashboard;
    private readonly Rig _menu;
    private readonly Rig _shortList;
    private readonly Rig _longList;
    private readonly Rig _noise;
    private readonly Rig _sparseNoise;
    private int _tick;

    public FrameBenchmarks()
    {
        (_noise, _sparseNoise) = (new Rig(NoiseScreen(density: 1)), new Rig(NoiseScreen(SlowestDensity)));
        _dashboard = new Rig(Dashboard());
        _menu = new Rig(Settings());
        (_shortList, _longList) = (new Rig(Tracks(10)), new Rig(Tracks(100_000)));

        // The bindings only convert and send: their picture is drawn once, here.
        BitmapImage.RegisterImageFactory(new ArrayImage.Factory());
        _bindings = new Ssd1306(new NullI2cDevice(), 128, 64);
        _image = _bindings.GetBackBufferCompatibleImage();
        Canvas picture = new(128, 64);
        picture.DrawText("21.5", 3, 8, Font.Figures);
        for (int i = 0; i < _image.Width * _image.Height; i++)
        {
            _image.SetPixel(i % _image.Width, i / _image.Width, picture[i % _image.Width, i / _image.Width] ? Color.White : Color.Black);
        }
    }

    [Benchmark(Baseline = true, Description = "Iot.Device.Bindings DrawBitmap")]
    public void DrawBitmap() => _bindings.DrawBitmap(_image);

    [Benchmark(Description = "Dashboard value, large figures")]
    public void LargeValue()
    {
        _temperature.Value = 20 + (++_tick % 100 / 10.0);
        _dashboard.Frame();
    }

    [Benchmark(Description = "Dashboard value, text size")]
    public void SmallValue()
    {
        _humidity.Value = 10 + ((_humidity.Value - 9) % 90);
        _dashboard.Frame();
    }

    /// <summary>Round and round eight items, so that five steps in eight scroll the whole list.</summary>
    [Benchmark(Description = "Menu step")]
    public void MenuStep() => _menu.Tap(Key.Down);

    [Benchmark(Description = "Step in a list of 10")]
    public void ShortList() => _shortList.Tap(_tick++ % 18 < 9 ? Key.Down : Key.Up);

    [Benchmark(Description = "Step in a list of 100,000")]
    public void LongList() => _longList.Tap(_tick++ % 18 < 9 ? Key.Down : Key.Up);

    [Benchmark(Description = "Frame of noise")]
    public void Noise()
    {
        _noiseFrame.Value++;
        _noise.Frame();
    }

    /// <summary>Scattered changes leave the planner far more ways to cover them than a frame that changes everywhere.</summary>
    [Benchmark(Description = "Frame of sparse noise")]
    public void SparseNoise()
    {
        _noiseFrame.Value++;
        _sparseNoise.Frame();
    }

    [GlobalCleanup]
    public void Dispose()
    {
        Array.ForEach<IDisposable>([_dashboard, _menu, _shortList, _longList, _noise, _sparseNoise, _image, _bindings], each => each.Dispose());
        GC.SuppressFinalize(this);
    }

    private static Menu Settings() => new("Settings")
    {
        new ToggleItem("Wi-Fi", new State<bool>(true)),
        new NumberItem<int>("Volume", new State<int>(40), 0, 100) { Unit = "%" },
        new ChoiceItem<DayOfWeek>("Bin day", new State<DayOfWeek>(DayOfWeek.Monday)),
        new SliderItem<int>("Brightness", new State<int>(7), 0, 10),
        new TimeItem("Alarm", new State<TimeOnly>(new TimeOnly(6, 30))),
        new Menu("Network"),
        new Menu("System"),
        new ActionItem("Restart", () => { }),
    };

    private static Menu Tracks(int count)
    {
        Menu menu = new("Tracks");
        for (int track = 1; track <= count; track++)
        {
            menu.Add(new ActionItem($"Track {track}", () => { }));
        }

        return menu;
    }

    /// <summary>Frames in which a share of the bytes is random, and the rest dark.</summary>
    private Surface NoiseScreen(double density)
    {
        Random random = new(1);
        byte[] Pages() => [.. Enumerable.Range(0, 1024).Select(_ => (byte)(random.NextDouble() < density ? random.Next(256) : 0))];
        Bitmap[] frames = [.. Enumerable.Range(0, 64).Select(_ => new Bitmap(128, 64, Pages()))];
        return new Surface((canvas, _) => canvas.DrawBitmap(frames[_noiseFrame.Value % frames.Length], 0, 0));
    }

    private Screen Dashboard()
    {
        Series history = new(60);
        for (int sample = 0; sample < 60; sample++)
        {
            history.Add(Math.Sin(sample / 6.0));
        }

        Row readings = new(
            new LargeValue<double>(_temperature) { Format = "0.0", Unit = "°C" },
            new Row { Width = Length.Fill },
            new Column(new Row(new Icon(Icons.Drop), new ValueLabel<int>(_humidity) { Unit = "%" }), new Row(new Icon(Icons.Cloud), new Label("Good"))));
        return new Screen("Office", new Column(readings, new Sparkline(history))) { TitleBar = { Battery = () => 0.8, Signal = () => 0.7 } };
    }
}
