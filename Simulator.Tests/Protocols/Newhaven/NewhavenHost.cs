namespace NanoBackpack.Simulator.Tests.Protocols.Newhaven;

[HostOf("newhaven")]
internal sealed class NewhavenHost : TestHost
{
    public override (byte[] Command, byte[] Reply, int Baud)[] BaudChanges => [([254, 0x61, 6], [], 19200)];

    public override byte[] Screen(string[] rows) => InAddressOrder(rows);
}
