using NanoBackpack.Simulator.Protocols;

namespace NanoBackpack.Simulator.Tests.Tool;

[TestClass]
public sealed class ProtocolProfileTests
{
    [TestMethod]
    public void EachProtocolHasAProfileAndEachProfileAProtocol()
    {
        Assert.AreEqual("", string.Join(", ", Lists.Protocols.Except(ProtocolProfile.All.Keys)), "Add a folder to Simulator/Protocols.");
        Assert.AreEqual("", string.Join(", ", ProtocolProfile.All.Keys.Except(Lists.Protocols)), "ProtocolList has no such row.");
    }

    [TestMethod]
    [DynamicData(nameof(Lists.TextProtocols), typeof(Lists))]
    public void TheBytesToTryShowHello(string protocol)
    {
        Bench bench = new("devkitc-hd44780", protocol);
        bench.Send(ProtocolProfile.Of(protocol).Hello);
        bench.AssertScreen("Hello");
    }
}
