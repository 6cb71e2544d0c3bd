using System.Reflection;
using NanoBackpack.Tests.Protocols;

namespace NanoBackpack.Simulator.Tests.Platform;

/// <summary>Checks the samples that Firmware.Tests runs on nanoCLR.</summary>
[TestClass]
public class RunnerSampleTests
{
    [TestMethod]
    public void EveryTextProtocolHasAStream() => Assert.AreEqual(
        "",
        string.Join(' ', Lists.TextProtocols.Except(All<TextSample>().Select(sample => sample.Protocol))),
        "Give each a TextSample in its folder of Firmware.Tests/Protocols.");

    private static IEnumerable<T> All<T>() =>
        from type in typeof(T).Assembly.GetTypes()
        where type.IsDefined(typeof(TestClassAttribute))
        from method in type.GetMethods(BindingFlags.Public | BindingFlags.Static)
        where method.ReturnType == typeof(T)
        select (T)method.Invoke(null, null);
}
