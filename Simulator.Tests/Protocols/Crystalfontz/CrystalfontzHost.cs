namespace NanoBackpack.Simulator.Tests.Protocols.Crystalfontz;

[HostOf("crystalfontz")]
internal sealed class CrystalfontzHost : TestHost
{
    public override byte[] Reset => Packets.Of(5, 8, 18, 99);

    public override (byte[] Command, byte[] Reply, int Baud)[] BaudChanges =>
    [
        (Packets.Of(33, 0), Packets.Of(0x61), 19200),
        (Bench.Bytes(Packets.Of(0, "hi"), Packets.Of(33, 1)), Bench.Bytes(Packets.Of(0x40, "hi"), Packets.Of(0x61)), 115200),

        // The packet is found only when silence ends the damaged one before it.
        (Bench.Bytes(31, 22, Packets.Of(33, 0)), Packets.Of(0x61), 19200),
    ];

    // Unlike the probe, a host sends a row in one packet.
    public override byte[] Write(int columns, int row, string text) => Packets.Of(31, 0, row, text);

    public override byte[] Screen(string[] rows) => RowByRow(rows);
}
