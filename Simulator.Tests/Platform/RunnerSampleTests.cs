using System.Reflection;
using NanoBackpack.Simulator.Chips;
using NanoBackpack.Simulator.Tests.Protocols.Mi0283qt;
using NanoBackpack.Tests.Boards;
using NanoBackpack.Tests.Pictures;
using NanoBackpack.Tests.Protocols;

namespace NanoBackpack.Simulator.Tests.Platform;

/// <summary>Checks the samples that Firmware.Tests runs on nanoCLR.</summary>
[TestClass]
public class RunnerSampleTests
{
    public static IEnumerable<string> Pictures => All<PictureSample>().Keys;

    [TestMethod]
    public void EveryProtocolHasAStream() => Assert.AreEqual(
        "",
        string.Join(' ', Lists.TextProtocols.Except(All<TextSample>().Values.Select(sample => sample.Protocol))
            .Concat(Lists.PixelProtocols.Except(All<PictureSample>().Values.Select(sample => BoardText.Parse(sample.Board).Host.Protocol)))),
        "Give each a TextSample or a PictureSample in its folder of Firmware.Tests/Protocols.");

    [TestMethod]
    [DynamicData(nameof(Pictures))]
    public void APicturesChecksumIsThatOfTheChipModelsGlass(string name)
    {
        PictureSample sample = All<PictureSample>()[name];
        Bench bench = new(sample.Board.Replace('|', '\n'));
        bench.Send(sample.Stream);
        IEnumerable<byte> columns = bench.Board.Panel is OledPanel oled
            ? oled.Dots().SelectMany(BitConverter.GetBytes)
            : Enumerable.Range(0, bench.Colour.Width).SelectMany(x =>
                Wire.Words([.. Enumerable.Range(0, bench.Colour.Height).Select(y => bench.Colour.Pixel(x, y))]));

        Assert.AreEqual($"0x{PictureSample.Add(0, [.. columns]):X}", $"0x{sample.Checksum:X}", name);
        bench.AssertReply(Bench.Hex(sample.Replies));
    }

    private static Dictionary<string, T> All<T>() => (
        from type in typeof(T).Assembly.GetTypes()
        where type.IsDefined(typeof(TestClassAttribute))
        from method in type.GetMethods(BindingFlags.Public | BindingFlags.Static)
        where method.ReturnType == typeof(T)
        select ($"{type.Name}.{method.Name}", (T)method.Invoke(null, null))).ToDictionary();
}
