using System.Globalization;
using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace PiStatus;

/// <summary>What Linux says about this machine. A reading that it lacks is NaN, which shows as "--".</summary>
internal static class Readings
{
    public static string Address() => NetworkInterface.GetAllNetworkInterfaces()
        .Where(card => card.OperationalStatus == OperationalStatus.Up && card.NetworkInterfaceType != NetworkInterfaceType.Loopback)
        .Select(card => card.GetIPProperties())
        .OrderByDescending(properties => properties.GatewayAddresses.Count)
        .SelectMany(properties => properties.UnicastAddresses)
        .FirstOrDefault(unicast => unicast.Address.AddressFamily == AddressFamily.InterNetwork)?.Address.ToString() ?? "No network";

    public static double Load() => FirstNumber("/proc/loadavg");

    public static double Celsius() => FirstNumber("/sys/class/thermal/thermal_zone0/temp") / 1000;

    public static double DiskUsed()
    {
        DriveInfo root = new("/");
        return 1 - ((double)root.TotalFreeSpace / root.TotalSize);
    }

    private static double FirstNumber(string path)
    {
        try
        {
            return double.TryParse(File.ReadAllText(path).Split(' ')[0], CultureInfo.InvariantCulture, out double number) ? number : double.NaN;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return double.NaN;
        }
    }
}
