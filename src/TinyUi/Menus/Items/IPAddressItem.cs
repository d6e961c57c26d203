using System.Net;
using System.Net.Sockets;

namespace TinyUi;

/// <summary>A row with an IPv4 address, edited as four numbers.</summary>
/// <param name="label">The text.</param>
/// <param name="state">The address. An edit of anything but IPv4 starts from 0.0.0.0.</param>
public sealed class IPAddressItem(string? label, State<IPAddress> state) : ValueItem<IPAddress>(label, state)
{
    private static readonly Field<IPAddress>[] Fields = [Octet(0), Octet(1), Octet(2), Octet(3)];

    internal override void Activate(App app) =>
        EditOnScreen(app, new FieldEditor<IPAddress>(Begin(State.Value is { AddressFamily: AddressFamily.InterNetwork } address ? address : IPAddress.Any), Fields, "."));

    private protected override void Describe(RowContent row, Theme theme) => row.Value.Set(State.Value, null, theme.Culture);

    private static Field<IPAddress> Octet(int index) => new(3, 0, _ => 255, address => address.GetAddressBytes()[index], (address, number) =>
    {
        byte[] octets = address.GetAddressBytes();
        octets[index] = (byte)number;
        return new IPAddress(octets);
    })
    { HasLeadingZeros = false };
}
