using System.Diagnostics;
using System.Text.Json.Nodes;
using NanoBackpack.Simulator.Ports;
using NanoBackpack.Simulator.Probing;

namespace NanoBackpack.Simulator.Tests.Tool.Probing;

/// <summary>The probe through System.IO.Ports. Its figures are by the wall clock here, so none is judged.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux)]
public sealed class ProbeCommandTests : ToolTest
{
    [TestMethod]
    public void TheSimulatorsPortPassesAndShowsThePicture()
    {
        const string Picture = "│1ABCDEFGHIJKLMN1│\n│2BCDEFGHIJKLMNO2│";
        ChildProcess board = Start("run --link port --baud 115200 --flash flash");
        Announced(board, "Serial port");
        string report = Start("probe --port port").Succeeds();

        Assert.Contains("module type: 34, right", report);
        Assert.MatchesRegex(@"--cpu \d+", report);
        Assert.Contains(Picture, report);
        Eventually.Contains(Picture, () => board.Output);
        board.Signal("TERM");
        board.Succeeds();
        Assert.AreEqual("", board.Errors);
        Assert.AreEqual("board.ini board.taken", string.Join(' ', Directory.GetFiles(PathOf("flash")).Select(Path.GetFileName).Order()));
    }

    [TestMethod]
    public void AWrongReplyStillGivesTheReportAndFails()
    {
        Announced(Start("run --link port --baud 115200 --board devkitc-hd44780"), "Serial port");
        ChildProcess probe = Start("probe --port port --board devkitc-st7032 --json");
        probe.FailsWith("check --board");

        JsonNode report = JsonNode.Parse(probe.Output);
        JsonNode type = report["replies"][1];
        Assert.AreEqual(("34", "09", false), ((string)type["expected"], (string)type["received"], (bool)report["ok"]));
        Assert.IsGreaterThan(20_000, (int)report["stream_bytes"]);
    }

    // A read of the port for each byte would cap the measured rate at a thousand bytes of replies a second.
    [TestMethod]
    public void OneReadOfThePortTakesAllThatHasArrived()
    {
        string burst = new('x', 200);
        RecordingDevice device = new();
        Own(new PseudoTerminal(device, PathOf("port")));
        using SerialProbeLink link = new(PathOf("port"), 115200);
        link.Send("?"u8.ToArray());
        Eventually.Contains("?", () => device.Received);
        device.Reply(burst);
        TimeSpan until = link.Now + TimeSpan.FromSeconds(30);
        Assert.AreEqual((byte)'x', link.Read(until));

        link.Dispose();
        Assert.AreEqual(burst[1..], string.Concat(burst[1..].Select(_ => (char)link.Read(until))));
    }

    [TestMethod]
    public void ASilentPortGetsTheLikelyCauses()
    {
        Own(new PseudoTerminal(new RecordingDevice(), PathOf("port")));
        Start("probe --port port").FailsWith("the host's TX is not on GPIO16");
    }

    [TestMethod]
    public void ABusyPortNamesItsUserAndIsLeftAlone()
    {
        Own(new PseudoTerminal(new RecordingDevice(), PathOf("port")));
        ChildProcess rival = Own(new ChildProcess(new ProcessStartInfo("sh", ["-c", "exec 3<>\"$0\"; echo open; read x", PathOf("port")])));
        Eventually.Contains("open", () => rival.Output);
        Start("probe --port port").FailsWith("port is busy: it is open in sh (process ");
    }

    [TestMethod]
    [DataRow("probe", "--port is needed")]
    [DataRow("probe --port absent", "there is no port absent; plug")]
    [DataRow("probe --port notes", "not be a serial port")]
    [DataRow("probe --port .", "not be a serial port")]
    public void WhatIsNoPortIsExplained(string commandLine, string cause)
    {
        File.WriteAllText(PathOf("notes"), "keep");
        Start(commandLine).FailsWith(cause);
        Assert.AreEqual("keep", File.ReadAllText(PathOf("notes")));
    }
}
