using System.Diagnostics;

namespace TinyUi.Drivers.Tests;

public class ExitTests
{
    private static readonly string[] PowerDown = ["i2c 3c 00 e3 e3 e3 e3 e3 e3 e3 ae 8d 10", "pin vcc 0", "wait 100"];

    [UnixTheory]
    [InlineData("INT", 130)]
    [InlineData("TERM", 143)]
    public async Task A_signal_powers_down_and_still_ends_the_process(string signal, int exitCode)
    {
        (string[] lines, int exit) = await RunChild("wait", signal);
        Assert.Equal(PowerDown, lines);
        Assert.Equal(exitCode, exit);
    }

    [UnixTheory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public async Task A_signal_that_the_app_cancels_leaves_the_panel_on_until_dispose(string signal)
    {
        (string[] lines, int exit) = await RunChild("cancel", signal);
        Assert.Equal(["lit", .. PowerDown], lines);
        Assert.Equal(0, exit);
    }

    [UnixTheory]
    [InlineData("TERM")]
    public async Task The_panel_comes_back_if_a_handler_that_runs_later_cancels(string signal)
    {
        (string[] lines, _) = await RunChild("cancel-late", signal);
        Assert.Equal(PowerDown, lines[..3]);
        Assert.Equal(["i2c 3c 00 af", "lit", .. PowerDown], lines[^5..]);
    }

    [Theory]
    [InlineData("exit")]
    [InlineData("throw")]
    public async Task Ending_without_dispose_powers_down(string role) => Assert.Equal(PowerDown, (await RunChild(role, null)).Lines);

    [Fact]
    public async Task A_write_that_hangs_holds_up_neither_another_panel_nor_the_exit() => Assert.Equal(PowerDown, (await RunChild("hang", null)).Lines);

    [Fact]
    public async Task The_picture_may_be_left_on() => Assert.Empty((await RunChild("leave-on", null)).Lines);

    // Gives what the child printed after it was ready.
    private static async Task<(string[] Lines, int Exit)> RunChild(string role, string signal)
    {
        using CancellationTokenSource patience = new(TimeSpan.FromSeconds(60));
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        using Process child = Process.Start(new ProcessStartInfo(host, [typeof(Child).Assembly.Location, role]) { RedirectStandardOutput = true, RedirectStandardError = true });
        try
        {
            while (await child.StandardOutput.ReadLineAsync(patience.Token) is not ("ready" or null))
            {
            }

            if (signal is not null)
            {
                Assert.Equal(0, Posix.Kill(child.Id, signal == "INT" ? Posix.Interrupt : Posix.Terminate));
            }

            string rest = await child.StandardOutput.ReadToEndAsync(patience.Token);
            await child.WaitForExitAsync(patience.Token);
            return (rest.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries), child.ExitCode);
        }
        finally
        {
            child.Kill();
        }
    }

    private sealed class UnixTheoryAttribute : TheoryAttribute
    {
        public UnixTheoryAttribute() => Skip = OperatingSystem.IsWindows() ? "Windows cannot send a signal to one process." : null;
    }
}
