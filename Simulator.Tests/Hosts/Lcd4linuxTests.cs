using NanoBackpack.Simulator.Tests.Tool;

namespace NanoBackpack.Simulator.Tests.Hosts;

/// <summary>The real lcd4linux.</summary>
[TestClass]
[DoNotParallelize]
public class Lcd4linuxTests
{
    [TestMethod]
    [DataRow("devkitc-st7032", "16x2", "LK162-12")]
    [DataRow("devkitc-hd44780-i2c", "16x4", "LCD1641")]
    [DataRow("devkitc-hd44780", "20x4", "LK204-25")]
    public void WithNoModelConfiguredItAsksTheBoardAndShowsTextAndABar(string board, string size, string model)
    {
        string program = Installed.Program("lcd4linux");
        using HostBench bench = new(board, "auto", $"display.size = {size}");
        string configuration = bench.Configure("lcd4linux.conf");

        // It waits only 11 ms for the module type, which a busy computer can miss, and does not ask twice.
        Eventually.Contains($"display reports model '{model}'", () =>
        {
            ChildProcess host = bench.Start("stdbuf", "-oL", program, "-F", "-q", "-v", "-f", configuration);
            string Log() => host.Output + host.Errors;
            Eventually.True(() => Log().Contains("reports model") || Log().Contains("detection failed"), Log);
            return Log();
        });

        bench.WaitForScreen("           Linux");
        bench.WaitForScreen("\n████████        ");
        bench.AssertAllWasUnderstood();
    }
}
