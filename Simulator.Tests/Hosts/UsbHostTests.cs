using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Tests.Tool;

namespace NanoBackpack.Simulator.Tests.Hosts;

/// <summary>The real hosts on the board's own socket, with its resets, noise and deafness. docs/usb.md gives the same advice.</summary>
[TestClass]
public class UsbHostTests
{
    private const string Usb = "host.port=usb";

    [TestMethod]
    public void LcddComesUpOnceTheSplashFollowsTheLastHostsReset()
    {
        using HostBench bench = new("devkitc-hd44780", "matrix-orbital", Usb);
        using LcdprocClient client = new(bench);
        LcddTests.ShowScreen(client);

        bench.WaitForScreen("Hello LCDd");
        bench.AssertAllWasUnderstood();
    }

    [TestMethod]
    public void LcddThatStartsWhileTheBoardIsDeafSurvivesTheNoiseButMustBeRestartedForItsUnchangingText()
    {
        using HostBench bench = new("devkitc-hd44780-i2c", "matrix-orbital", Usb);
        bench.Live.Operate(board =>
        {
            board.Machine.Bridge.Open();
            board.Machine.Bridge.SetLines(dtr: false, rts: true);
        });
        using (LcdprocClient early = new(bench))
        {
            LcddTests.ShowScreen(early);
            bench.Live.Operate(board => board.Machine.Bridge.SetLines(dtr: true, rts: true));
            Eventually.True(() => bench.Live.Read(board => board.Machine.State) == MachineState.Running);
            early.Do("widget_add s late string", "widget_set s late 1 2 Changed");
            bench.WaitForScreen("Changed");
            Assert.DoesNotContain("Hello LCDd", bench.Screen);
        }

        using LcdprocClient restarted = new(bench);
        LcddTests.ShowScreen(restarted);
        bench.WaitForScreen("Hello LCDd");
        bench.AssertNoViolation();
    }

    [TestMethod]
    public void Lcd4linuxComesUpOnceTheSplashFollowsTheLastHostsReset()
    {
        string program = Installed.Program("lcd4linux");
        using HostBench bench = new("devkitc-hd44780-i2c", "matrix-orbital", Usb);
        bench.Start(program, "-F", "-f", bench.Configure("lcd4linux"));

        bench.WaitForScreen("Linux");
        bench.AssertAllWasUnderstood();
    }
}
