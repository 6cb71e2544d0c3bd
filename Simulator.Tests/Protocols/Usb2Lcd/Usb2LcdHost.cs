namespace NanoBackpack.Simulator.Tests.Protocols.Usb2Lcd;

[HostOf("usb2lcd")]
internal sealed class Usb2LcdHost : TestHost
{
    public override byte[] Reset => [254, 2];

    public override byte[] Screen(string[] rows) => InAddressOrder(rows);
}
