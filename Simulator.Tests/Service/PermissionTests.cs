using NanoBackpack.Service;
using NanoBackpack.Simulator.Service;
using NanoBackpack.Simulator.Tests.Menu;

namespace NanoBackpack.Simulator.Tests.Service;

/// <summary>The service channel is no way round a data lock, or round <c>service = read-only</c>.</summary>
[TestClass]
public class PermissionTests
{
    [TestMethod]
    [DataRow("matrix-orbital", 202, 0x08, "link")]
    [DataRow("matrix-orbital-v7", 203, 0x10, "settings")]
    [DataRow("auto", 203, 0xC0, "commands display")]
    public void ALockIsNamedAndBlocksWritingButNotReading(string protocol, int command, int level, string names)
    {
        Bench bench = new(protocol: protocol);
        ServiceBench service = new(bench);
        Assert.IsFalse(service.Tool.Info().IsLocked);
        bench.Send("Hello", 254, command, 245, 160, level);
        bench.Settle();
        int writes = bench.Board.FlashWrites;
        Backup backup = service.Tool.Backup();

        Assert.AreEqual(names, string.Join(' ', service.Tool.Info().Locks));
        Assert.Contains("BOOT was not pressed", ServiceBench.Fails(() => service.Set("host.protocol=serlcd")));
        Assert.Contains("BOOT was not pressed", ServiceBench.Fails(() => service.Tool.Restore(backup, asDefaults: true, ignoresWiring: true)));
        bench.Settle();
        bench.AssertScreen("Hello");
        Assert.AreEqual(writes, bench.Board.FlashWrites);
    }

    [TestMethod]
    [DataRow(100)]
    [DataRow(1500)]
    public void APressOfBootAllowsOneChange(int milliseconds)
    {
        Bench bench = new(edits: ["host.service = read-only"]);
        ServiceBench service = new(bench);
        service.AtPrompt = () =>
        {
            bench.Wait(100);
            bench.AssertScreen("Press BOOT to", "allow a change");
            bench.After(7000, () => bench.Inputs.SetBoot(true));
            bench.After(7000 + milliseconds, () => bench.Inputs.SetBoot(false));
        };
        Assert.Contains("serlcd", service.Set("host.protocol=serlcd"));

        service.AtPrompt = null;
        Assert.Contains("BOOT was not pressed", ServiceBench.Fails(() => service.Set("host.protocol=mpth")));
    }

    [TestMethod]
    public void APressThatBeganBeforeTheRequestAllowsNothing()
    {
        Bench bench = new(edits: ["host.service = read-only"]);
        ServiceBench service = new(bench);
        service.Open();
        bench.PressBoot();
        bench.Inputs.SetBoot(true);
        bench.Wait(100);
        Assert.AreEqual(Answer.NeedsButton, service.Exchange(1, Request.Commit, []).Kind);
        bench.Inputs.SetBoot(false);
        bench.Wait(100);

        Assert.AreEqual(Answer.NeedsButton, service.Exchange(2, Request.Commit, []).Kind);
    }

    [TestMethod]
    public void WhileTheMenuHasBootAWriteIsRefusedAndTheMenuStays()
    {
        Bench bench = new(edits: ["host.service = read-only"]);
        Owner owner = new Owner(bench).Open().GoTo("Status");
        string page = owner.Page;

        Assert.Contains("leave the board's menu", ServiceBench.Fails(() => new ServiceBench(bench).Set("host.protocol=serlcd")));
        bench.Wait(500);
        Assert.AreEqual(page, owner.Page);
    }

    [TestMethod]
    public void ARequestThatEndsDoesNotHideAMenuThatHasCoveredIt()
    {
        Bench bench = new("cyd", "mpth", edits: ["host.service = read-only"], cpu: 0);
        ServiceBench service = new(bench);
        service.Open();
        Assert.AreEqual(Answer.NeedsButton, service.Exchange(1, Request.Commit, []).Kind);
        new Owner(bench).Touch(160, 80, 2000);
        bench.Wait(6000);

        Assert.StartsWith("Find my host", bench.Text[0]);
    }

    [TestMethod]
    public void ABoardWithoutAButtonSaysSo()
    {
        Bench bench = new(edits: ["host.service = read-only", "board.boot_button = none"]);

        Assert.Contains("no boot_button", ServiceBench.Fails(() => new ServiceBench(bench).Set("host.service=yes")));
    }
}
