using System.Text.RegularExpressions;
using NanoBackpack.Simulator.Tests.Tool;

namespace NanoBackpack.Simulator.Tests.Hosts;

/// <summary>The real lcd4linux.</summary>
[TestClass]
[DoNotParallelize]
public class Lcd4linuxTests
{
    private static readonly (string, object) HalfBar = ("expression (?=proc_stat)", "50 + 0 * proc_stat::cpu('busy', 500)");

    [TestMethod]
    [DataRow("auto", "display.size=16x2", 16)]
    [DataRow("matrix-orbital", "display.size=16x4", 16)]
    [DataRow("matrix-orbital", "host.module_type=0x38", 20)]
    [DataRow("matrix-orbital-v7", "host.port=usb", 20)]
    [DataRow("usb2lcd", "host.port=usb", 20)]
    [DataRow("matrix-orbital", "display.size=24x2", 24)]
    [DataRow("matrix-orbital", "host.module_type=0x10", 20)]
    [DataRow("usb2lcd", "display.size=16x4", 16)]
    [DataRow("adafruit", "display.size=8x2", 8)]
    [DataRow("adafruit", "display.size=16x2", 16)]
    [DataRow("crystalfontz", "display.size=20x4", 20)]
    [DataRow("crystalfontz", "display.size=20x2", 20)]
    [DataRow("crystalfontz", "display.size=16x2", 16)]
    [DataRow("crystalfontz", "host.module_type=CFA533", 16)]
    [DataRow("crystalfontz-634", "display.size=20x4", 20)]
    [DataRow("crystalfontz-634", "display.size=16x2", 16)]
    public void ThePrintedConfigurationShowsTextAndABar(string protocol, string edit, int width)
    {
        string program = Installed.Program("lcd4linux");
        using HostBench bench = new("devkitc-hd44780", protocol, edit);
        ChildProcess host = Start(bench, program, bench.Configure("lcd4linux", HalfBar));

        WaitForLayout(bench, width);
        Assert.DoesNotContain("Evaluator", host.Output + host.Errors);
        bench.AssertNoViolation();

        // Taking the 533 for a 633, it sends commands for fans, which that model refuses.
        if (protocol.StartsWith("crystalfontz", StringComparison.Ordinal) && !edit.EndsWith("533", StringComparison.Ordinal))
        {
            bench.AssertAllWasUnderstood();
        }
    }

    // It takes its size from a model, and none has more than four rows.
    [TestMethod]
    [DataRow("cyd", "26x8", 26)]
    [DataRow("devkitc-ssd1306", "21x8", 21)]
    public void OnAPixelPanelOfEightRowsItFillsTheWidth(string board, string size, int width)
    {
        string program = Installed.Program("lcd4linux");
        using HostBench bench = new(board, "matrix-orbital", $"display.size = {size}");
        Start(bench, program, bench.Configure("lcd4linux", HalfBar));

        WaitForLayout(bench, width);
        bench.AssertNoViolation();
    }

    [TestMethod]
    [DataRow("devkitc-st7032", "16x2", "LK162-12", 16)]
    [DataRow("devkitc-hd44780-i2c", "16x4", "LCD1641", 16)]
    [DataRow("devkitc-hd44780", "20x4", "LK204-25", 20)]
    public void WithNoModelConfiguredItAsksTheBoard(string board, string size, string model, int width)
    {
        string program = Installed.Program("lcd4linux");
        using HostBench bench = new(board, "auto", $"display.size = {size}");
        string configuration = bench.Configure("lcd4linux", HalfBar, ($"Model (?='{model}')", "''"));

        // It waits only 11 ms for the module type, which a busy computer can miss, and does not ask twice.
        Eventually.Contains($"display reports model '{model}'", () =>
        {
            ChildProcess host = Start(bench, program, configuration);
            string Log() => host.Output + host.Errors;
            Eventually.True(() => Log().Contains("reports model") || Log().Contains("detection failed"), Log);
            return Log();
        });

        WaitForLayout(bench, width);
        bench.AssertAllWasUnderstood();
    }

    private static ChildProcess Start(HostBench bench, string program, string configuration) =>
        bench.Start("stdbuf", "-oL", program, "-F", "-v", "-f", configuration);

    private static void WaitForLayout(HostBench bench, int width)
    {
        string halfBar = new string('█', width / 2) + (width % 2 == 0 ? "" : "▍");
        Regex layout = new($"^{"Linux".PadLeft(width)} *\n{halfBar.PadRight(width)}");
        Eventually.True(() => layout.IsMatch(bench.Screen), () => bench.Screen);
    }
}
