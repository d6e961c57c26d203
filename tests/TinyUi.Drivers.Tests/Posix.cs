using System.Runtime.InteropServices;

namespace TinyUi.Drivers.Tests;

internal static class Posix
{
    public const int Interrupt = 2;
    public const int Terminate = 15;

    [DllImport("libc", EntryPoint = "kill")]
    public static extern int Kill(int process, int signal);

    [DllImport("libc", EntryPoint = "signal")]
    public static extern nint SetHandler(int signal, nint handler);
}
