namespace NanoBackpack.Simulator.Tests.Protocols.MatrixOrbital;

[HostOf("matrix-orbital")]
[HostOf("matrix-orbital-v7")]
internal sealed class MatrixOrbitalHost : TestHost
{
    public override byte[] Reset => Bench.Bytes(254, 253, "MOun");

    public override (byte[] Command, byte[] Reply, int Baud)[] BaudChanges =>
    [
        ([254, 55, 254, 57, 83], [0x09], 1200),
        ([254, 55, 254, 57, 8], [0x09], 115200),
        ([254, 55, 254, 164, 99, 0], [0x09], 20000),
    ];
}
