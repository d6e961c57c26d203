using System.Runtime.InteropServices;

namespace TinyUi;

public sealed partial class App
{
    // No panel refreshes much faster, so more frames than this would only use CPU.
    private static readonly TimeSpan ShortestFrame = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan RetryDelay = TimeSpan.FromSeconds(1);

    [ThreadStatic]
    private static bool _isInputThread;

    private volatile Thread? _uiThread;
    private volatile bool _isStopping;

    /// <summary>Whether this thread handles a running app's input, and so must not wait for a bus.</summary>
    internal static bool IsInputThread => _isInputThread;

    private bool HasAccess => _isClosed || _uiThread is not { } owner || owner == Thread.CurrentThread;

    /// <summary>
    /// Shows a screen and runs until <see cref="Stop"/>, cancellation or an unhandled exception; then the display is put to sleep.
    /// Without a token, Ctrl+C and SIGTERM stop the app too. An app runs once.
    /// </summary>
    /// <returns>A task that completes normally on a stop or a cancellation, and fails with an unhandled exception.</returns>
    public Task RunAsync(Widget screen, CancellationToken cancellationToken = default)
    {
        if (_uiThread is not null || _isClosed)
        {
            throw new InvalidOperationException("This app has already been run. Make a new App.");
        }

        Push(screen);
        TaskCompletionSource done = new(TaskCreationOptions.RunContinuationsAsynchronously);
        _uiThread = new Thread(() => Run(done, cancellationToken)) { Name = "TinyUi", IsBackground = true };
        _uiThread.Start();
        return done.Task;
    }

    /// <summary>
    /// Does all that is due, on the calling thread: input, timers, layout, painting and sending.
    /// It is for a loop of your own, in place of <see cref="RunAsync"/>; <see cref="Push(Widget)"/> the first screen.
    /// </summary>
    /// <returns>The time until more is due without new input or state, or <see cref="Timeout.InfiniteTimeSpan"/>.</returns>
    public TimeSpan Update()
    {
        if (_uiThread is not null || _isUpdating)
        {
            throw new InvalidOperationException("The app is already being updated. Call Update only from a loop of your own, and not together with RunAsync.");
        }

        SynchronizationContext? outer = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(_dispatcher);
        _isUpdating = true;
        try
        {
            if (!_isStopping)
            {
                Work();
                Send(_presenter.Draw());
                RunPosted();
            }
        }
        catch
        {
            _isStopping = true;
            throw;
        }
        finally
        {
            _isUpdating = false;
            SynchronizationContext.SetSynchronizationContext(outer);
            if (_isStopping)
            {
                Close();
            }
        }

        return _isClosed ? Timeout.InfiniteTimeSpan : Until(Deadline.Earlier(WorkDue, _presenter.Due), Tree.Now);
    }

    /// <summary>Ends the run. Any thread may call this. In a loop of your own it takes effect in the next <see cref="Update"/>.</summary>
    public void Stop()
    {
        _isStopping = true;
        _wakeup.Set();
    }

    private static TimeSpan Until(TimeSpan due, TimeSpan now) => due == Deadline.Never ? Timeout.InfiniteTimeSpan : due > now ? due - now : TimeSpan.Zero;

    private void Run(TaskCompletionSource done, CancellationToken cancellationToken)
    {
        SynchronizationContext.SetSynchronizationContext(_dispatcher);
        try
        {
            // Whoever passes a token owns the lifetime, and so the signals.
            using CancellationTokenRegistration cancellation = cancellationToken.Register(Stop);
            using IDisposable? interrupt = cancellationToken.CanBeCanceled ? null : PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal);
            using IDisposable? terminate = cancellationToken.CanBeCanceled ? null : PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal);
            try
            {
                _isInputThread = true;
                Loop();
            }
            finally
            {
                _isInputThread = false;
                Close();
            }
        }
        catch (Exception error)
        {
            done.SetException(error);
            return;
        }

        done.SetResult();
    }

    // A second signal takes its usual course, in case a handler is stuck.
    private void OnSignal(PosixSignalContext signal)
    {
        signal.Cancel |= !_isStopping;
        Stop();
    }

    private void Loop()
    {
        using FrameSender sender = new(Send, _wakeup.Set);
        using ITimer timer = TimeProvider.CreateTimer(_ => _wakeup.Set(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        TimeSpan nextFrame = TimeSpan.Zero;
        while (!_isStopping)
        {
            Work();
            TimeSpan drawDue = sender.IsBusy ? Deadline.Never : nextFrame;
            if (drawDue <= Tree.Now)
            {
                if (_presenter.Draw() is { IsEmpty: false } job)
                {
                    sender.Send(job);
                    nextFrame = Tree.Now + ShortestFrame;
                }

                drawDue = _presenter.Due;
            }

            // Timers count whole milliseconds and cannot wait for months.
            TimeSpan due = Deadline.Earlier(WorkDue, drawDue), wait = Until(due, Elapsed);
            timer.Change(due == Deadline.Never ? wait : TimeSpan.FromMilliseconds(Math.Min(Math.Ceiling(wait.TotalMilliseconds), int.MaxValue)), Timeout.InfiniteTimeSpan);
            if (due > Elapsed)
            {
                _wakeup.Wait();
            }
        }
    }

    private void Send(DisplayJob job)
    {
        try
        {
            job.SendTo(_display);
        }
        catch (Exception error)
        {
            Report(error);
            Post(() => _presenter.RetryAt = Deadline.Earlier(_presenter.RetryAt, Tree.Now + RetryDelay));
        }
    }
}
