using System.Device.Gpio;
using System.Device.Spi;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using NanoBackpack.Drivers;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Tests.Platform;
using nanoFramework.Hardware.Esp32;
using ColourPanel = NanoBackpack.Simulator.Chips.ColourPanel;

namespace NanoBackpack.Simulator.Tests;

/// <summary>What other projects use of the drivers, and the firmware does not.</summary>
[TestClass]
public sealed partial class DriverLibraryTests
{
    public TestContext TestContext { get; set; }

    [TestMethod]
    public void TheReadmesExampleCompilesForNanoFramework()
    {
        string example = CodeBlock().Match(File.ReadAllText(Repository.PathOf("Firmware.Drivers/README.md"))).Groups[1].Value;
        CSharpCompilation drivers = LayerCompiler.Of(NanoProject.Named("Firmware.Drivers"));
        CancellationToken cancel = TestContext.CancellationToken;

        CSharpCompilation program = CSharpCompilation.Create(
            "Example",
            [CSharpSyntaxTree.ParseText(example, new CSharpParseOptions(LanguageVersion.CSharp9), cancellationToken: cancel)],
            [.. drivers.References, drivers.ToMetadataReference()],
            drivers.Options);

        Assert.IsNotNull(program.GetTypeByMetadataName("Example"));
        Assert.AreEqual("", string.Join('\n', program.GetDiagnostics(cancel).Where(found => found.Severity >= DiagnosticSeverity.Warning)));
    }

    [TestMethod]
    public void FillStairsMakesARunLongWhenThePhaseRunsOut()
    {
        const ushort White = 0xFFFF;
        Esp32Machine machine = new();
        ColourPanel panel = new(BoardFile.Parse(Bench.BoardFile("cyd", [])), machine);
        machine.Boot();
        Ili9341 chip = StartOnCydsPins(machine);
        chip.OpenWindow(0, 0, 12, 4);
        chip.Write(new ushort[13 * 5]);

        chip.FillStairs([White, White], [White, White, White], isSteep: false, 0, 12, 0, 1, phase: 1, excess: 1, period: 3);

        Assert.AreEqual("##........... ..###........ .....##...... .......##.... .........###.", WhitePixels(panel, 13, 5));
        Assert.IsEmpty(machine.Violations);
    }

    [TestMethod]
    public void ADriverWithADataCommandPinFillsCornersAndReadsItsStatus()
    {
        const ushort White = 0xFFFF;
        Esp32Machine machine = new();
        ColourPanel panel = new(BoardFile.Parse(Bench.BoardFile("cyd", [])), machine);
        machine.Boot();
        Ili9341 chip = StartOnCydsPins(machine);
        chip.OpenWindow(0, 0, 4, 2);
        chip.Write(new ushort[5 * 3]);

        chip.FillCorners(0, 0, 4, 2, 2, 1, [White, White]);
        chip.PrepareToReopen();
        chip.Device.Dispose();
        chip.Device = new SpiDevice(new SpiConnectionSettings(1, 15) { ClockFrequency = TftController.MaxReadHertz });

        Assert.AreEqual(TftStatus.Running, chip.ReadStatus());
        Assert.AreEqual("##.## ..... ##.##", WhitePixels(panel, 5, 3));
        Assert.IsEmpty(machine.Violations);
    }

    private static string WhitePixels(ColourPanel panel, int width, int height) => string.Join(' ', Enumerable.Range(0, height).Select(
        y => string.Concat(Enumerable.Range(0, width).Select(x => panel.Pixel(x, y) == ushort.MaxValue ? '#' : '.'))));

    private static Ili9341 StartOnCydsPins(Esp32Machine machine)
    {
        Configuration.SetPinFunction(14, DeviceFunction.SPI1_CLOCK);
        Configuration.SetPinFunction(13, DeviceFunction.SPI1_MOSI);
        Configuration.SetPinFunction(12, DeviceFunction.SPI1_MISO);
        GpioPin dataCommand = new GpioController().OpenPin(2, PinMode.Output);
        Ili9341 chip = new(new SpiDevice(new SpiConnectionSettings(1, 15) { ClockFrequency = 10_000_000 }), dataCommand);
        machine.Clock.Advance(TftController.SleepWait);
        chip.Configure();
        chip.SetOrientation(0);
        chip.SetAwake(true);
        machine.Clock.Advance(TftController.SleepWait);
        chip.SetDisplayOn(true);
        return chip;
    }

    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();
}
