namespace NanoBackpack.Simulator.Tests.Protocols.SerLcd;

[HostOf("serlcd")]
internal sealed class SerLcdHost : TestHost
{
    public override byte[] Reset => [124, 8];

    public override (byte[] Command, byte[] Reply, int Baud)[] BaudChanges => [([124, 18], [], 115200)];
}
