namespace NanoBackpack.Simulator.Tests.Protocols.Adafruit;

[HostOf("adafruit")]
internal sealed class AdafruitHost : TestHost
{
    // The backpack saves this setting, so the probe's script leaves it out.
    public override byte[] Start => [254, 82];

    public override (byte[] Command, byte[] Reply, int Baud)[] BaudChanges => [([254, 210, 254, 57, 16], Bench.Bytes("4800"), 57600)];
}
