using System.Runtime.ExceptionServices;

namespace TinyUi;

/// <summary>Shows a stack of screens on a display and gives them input. Every handler runs on its UI thread.</summary>
public sealed partial class App
{
    private readonly IDisplay _display;
    private readonly IInputSource[] _inputs;
    private readonly Wakeup _wakeup = new();
    private readonly TimerQueue _timers = new();
    private readonly Dispatcher _dispatcher;
    private readonly Presenter _presenter;
    private readonly Stage _stage;
    private readonly Gestures _gestures;
    private readonly long _epoch;

    /// <summary>Makes an app. The display and the inputs stay the caller's to dispose.</summary>
    public App(IDisplay display, params ReadOnlySpan<IInputSource> inputs)
    {
        ArgumentNullException.ThrowIfNull(display);
        (_display, _inputs) = (display, inputs.ToArray());
        if (Array.Exists(_inputs, input => input is null))
        {
            throw new ArgumentNullException(nameof(inputs), "An input source is null.");
        }

        _epoch = TimeProvider.GetTimestamp();
        _stage = new Stage();
        _dispatcher = new Dispatcher(this, _wakeup.Set);
        Tree = new WidgetTree(this, _stage, _wakeup.Set);
        _presenter = new Presenter(display, Tree);
        _gestures = new Gestures(_inputs, Tree.Focus, Deliver);
    }

    /// <summary>The app whose handler is running, also after an await. Use it to open screens and dialogs.</summary>
    /// <exception cref="InvalidOperationException">This is not a handler on an app's UI thread.</exception>
    public static App Current => SynchronizationContext.Current is Dispatcher dispatcher
        ? dispatcher.App
        : throw new InvalidOperationException("App.Current works only in a handler that an app has called. Elsewhere, use the App that you made.");

    /// <summary>The clock of every timer, animation and gesture. Give a fake one in tests.</summary>
    public TimeProvider TimeProvider
    {
        get;
        init => (field, _epoch) = (Guard.NotNull(value), value.GetTimestamp());
    } = TimeProvider.System;

    /// <summary>The fonts and metrics: the default for the display's size, as changed by <see cref="CustomizeTheme"/>.</summary>
    public Theme Theme => _presenter.ThemeFor(_display.Size);

    /// <summary>Changes the default theme, as in <c>theme => theme with { Font = Font.Mono }</c>. The rest still follows the display.</summary>
    public Func<Theme, Theme>? CustomizeTheme
    {
        get => _presenter.CustomizeTheme;
        set
        {
            VerifyAccess();
            _presenter.CustomizeTheme = value;
            Reconfigure();
        }
    }

    /// <summary>Dimming, sleep and pixel shift. Null, the default, keeps the panel lit.</summary>
    public BurnInCare? BurnInCare
    {
        get => _presenter.Care;
        set
        {
            VerifyAccess();
            _presenter.Care = value;
            Reconfigure();
        }
    }

    /// <summary>Gets exceptions from handlers and widgets, after which the app goes on. Without it, one ends the run.</summary>
    public Action<Exception>? OnError { get; set; }

    internal WidgetTree Tree { get; }

    internal KeyScheme Keys => _gestures.Scheme;

    private TimeSpan Elapsed => TimeProvider.GetElapsedTime(_epoch);

    /// <summary>Runs an action on the UI thread, unless the app has stopped by then. Any thread may call this.</summary>
    public void Post(Action action)
    {
        ArgumentNullException.ThrowIfNull(action);
        _dispatcher.Post(
            _ =>
            {
                if (!_isClosed)
                {
                    action();
                }
            },
            null);
    }

    /// <summary>Runs an action on the UI thread once, after a delay. Dispose the result to cancel it. Any thread may call this.</summary>
    public IDisposable After(TimeSpan delay, Action action)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(delay, TimeSpan.Zero);
        return AddTimer(delay, null, action);
    }

    /// <summary>Runs an action on the UI thread at an interval, dropping late ticks, until the result is disposed. Any thread may call this.</summary>
    public IDisposable Every(TimeSpan interval, Action action)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(interval, TimeSpan.Zero);
        return AddTimer(interval, interval, action);
    }

    /// <summary>Lights a dimmed or sleeping panel, as a key would. Any thread may call this.</summary>
    public void Wake() => Post(() => _presenter.LastInput = Tree.Now);

    internal void VerifyAccess()
    {
        if (!HasAccess)
        {
            throw new InvalidOperationException(
                "Widgets and menus can be changed only on the UI thread while their app runs. Set a State<T>, which any thread may do, or wrap the change in app.Post(() => ...).");
        }
    }

    /// <summary>Passes an exception to <see cref="OnError"/>, or ends the run with it, once the current work is done.</summary>
    internal void Report(Exception error) => Post(() => ExceptionDispatchInfo.Throw(error));

    /// <summary>Reads the display's size again, and has every widget built, measured and painted anew.</summary>
    internal void Reconfigure()
    {
        _presenter.Reconfigure();
        _wakeup.Set();
    }

    /// <summary>Runs an async handler, and reports its failure.</summary>
    internal async void Observe(Func<Task> handler)
    {
        try
        {
            await handler();
        }
        catch (Exception error)
        {
            Report(error);
        }
    }

    private IDisposable AddTimer(TimeSpan delay, TimeSpan? period, Action action)
    {
        ArgumentNullException.ThrowIfNull(action);
        IDisposable timer = _timers.Add(Deadline.After(Elapsed, delay), period, action);
        _wakeup.Set();
        return timer;
    }
}
