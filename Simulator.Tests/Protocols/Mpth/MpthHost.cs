namespace NanoBackpack.Simulator.Tests.Protocols.Mpth;

[HostOf("mpth")]
internal sealed class MpthHost : TestHost
{
    public override (byte[] Command, byte[] Reply, int Baud)[] BaudChanges =>
        [(Bench.Bytes(128, 19, 1, "echo", 128, 19, 0, 128, 6, 6), Bench.Bytes("echo"), 115200)];
}
