namespace NanoBackpack.Simulator.Tests.Protocols.Auto;

[HostOf("auto")]
internal sealed class AutoHost : TestHost
{
    // It is the reset of its Matrix Orbital.
    public override byte[] Reset => Bench.Bytes(254, 253, "MOun");

    public override (byte[] Command, byte[] Reply, int Baud)[] BaudChanges =>
    [
        (Bench.Bytes(128, 19, 1, "echo", 128, 19, 0, 128, 6, 1), Bench.Bytes("echo"), 1200),
        ([254, 55, 254, 57, 8], [0x09], 115200),
    ];
}
