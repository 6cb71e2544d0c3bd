using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Tests.Menu;
using NanoBackpack.Simulator.Tests.Protocols;
using NanoBackpack.Simulator.Tests.Protocols.Mi0283qt;

namespace NanoBackpack.Simulator.Tests.Panels;

/// <summary>With <c>dim_after</c>, an unused screen goes dark, and the press that wakes it is not sent.</summary>
[TestClass]
public sealed class DimAfterTests
{
    private const string TwoSeconds = "display.dim_after = 2";
    private const string WithKeys = "devkitc-hd44780";
    private const int PastTheDelay = 2300;
    private const int Prefix = 0xFE, LightOn = 66, LightOff = 70, Brightness = 153;

    public static IEnumerable<(string, string)> Boards =>
    [
        .. Lists.TextProtocols.Select(protocol => (WithKeys, protocol)),
        ("devkitc-st7032", "auto"),
        ("devkitc-hd44780-i2c", "auto"),
        ("devkitc-grove-rgb", "serlcd"),
        ("devkitc-ssd1306", "auto"),
        ("devkitc-sh1106", "terminal"),
        ("cyd", "matrix-orbital"),
        ("cyd", "terminal"),
        ("cyd", "mi0283qt"),
        ("devkitc-st7796", "mpth"),
    ];

    [TestMethod]
    [DynamicData(nameof(Boards))]
    public void TheLightGoesOutOnTimeAndBootOnlyBringsItBack(string board, string protocol)
    {
        Bench bench = new(board, protocol, edits: [TwoSeconds, "display.brightness = 200"]);
        bench.Wait(500);
        double level = bench.Board.Backlight;
        Assert.IsGreaterThan(0, level);
        bench.Wait(PastTheDelay);
        Assert.AreEqual(0, bench.Board.Backlight);

        // The counters, which BOOT otherwise shows, would be at full brightness and would not time out so soon.
        bench.PressBoot();
        bench.Wait(1700);
        Assert.AreEqual(level, bench.Board.Backlight);
        bench.Wait(500);
        Assert.AreEqual(0, bench.Board.Backlight);
        Assert.AreEqual(0, bench.Counters.Faults);
    }

    [TestMethod]
    [DataRow("matrix-orbital")]
    [DataRow("usb2lcd")]
    [DataRow("crystalfontz")]
    [DataRow("terminal")]
    public void AWakingKeyIsNotSentHoweverLongItIsHeldButTheNextIs(string protocol)
    {
        Bench bench = new(WithKeys, protocol, edits: [TwoSeconds]);
        bench.Send(Packets.AreUsedBy(protocol) ? Packets.Of(31, 0, 0, "Hi") : "Hi");
        bench.TakeReply();
        bench.Wait(PastTheDelay);
        Assert.AreEqual(0, bench.Board.Backlight);

        bench.PressKey(2, milliseconds: 3000);
        bench.Wait(200);
        Assert.IsGreaterThan(0, bench.Board.Backlight);
        bench.AssertReply();

        bench.PressKey(2);
        Assert.IsNotEmpty(bench.TakeReply());
    }

    [TestMethod]
    [DataRow(218, DisplayName = "On a button")]
    [DataRow(50, DisplayName = "On the text")]
    public void AWakingTouchIsNeitherAKeyNorTheWayIntoTheMenu(int y)
    {
        Bench bench = new("cyd", "matrix-orbital", edits: [TwoSeconds]);
        Owner owner = new(bench);
        bench.Wait(PastTheDelay);
        owner.Touch(26, y, milliseconds: 2000);
        bench.Wait(200);
        Assert.IsGreaterThan(0, bench.Board.Backlight);
        Assert.IsFalse(owner.IsOpen);
        bench.AssertReply();

        owner.Touch(26, 218);
        bench.AssertReply('A');
        owner.Touch(26, 50, milliseconds: 2000);
        Assert.IsTrue(owner.IsOpen);
    }

    [TestMethod]
    public void AGraphicHostThatWaitsForATouchGetsTheSecond()
    {
        Bench bench = new("cyd", edits: [TwoSeconds]);
        Owner owner = new(bench);
        bench.Send(Wire.Led, 40, Wire.WaitPress);
        double level = bench.Board.Backlight;
        bench.Wait(PastTheDelay);
        Assert.AreEqual(0, bench.Board.Backlight);

        owner.Touch(100, 100);
        bench.Wait(200);
        Assert.AreEqual(level, bench.Board.Backlight);
        bench.AssertReply();
        owner.Touch(100, 100);
        Assert.HasCount(4, bench.TakeReply());
    }

    [TestMethod]
    [DataRow(null)]
    [DataRow(ControlSwitch.Encoder)]
    [DataRow(ControlSwitch.Up)]
    public void AWakingTurnOrPushIsNeverReported(ControlSwitch? pushed)
    {
        Bench bench = new("devkitc-mi0283qt", edits: [TwoSeconds]);
        bench.Send(Wire.Led, 100, Wire.Control, Wire.Enable, Wire.EncoderBit | Wire.NavigationBit);
        byte[] UseAndAsk()
        {
            if (pushed is { } control)
            {
                bench.Hold(down => bench.Inputs.SetSwitch(control, down), 300);
            }
            else
            {
                bench.Inputs.Turn(3);
            }

            bench.Wait(400);
            return bench.Ask(Wire.Status, Wire.EncoderPosition, Wire.NavigationPosition);
        }

        bench.Wait(PastTheDelay);
        Assert.AreEqual(0, bench.Board.Backlight);
        CollectionAssert.AreEqual(new byte[6], UseAndAsk());
        Assert.AreEqual(1, bench.Board.Backlight);

        bench.Wait(1000);
        CollectionAssert.AreNotEqual(new byte[6], UseAndAsk());
        bench.Wait(1000);
        Assert.AreEqual(1, bench.Board.Backlight);
    }

    [TestMethod]
    [DataRow(WithKeys, false)]
    [DataRow("cyd", false)]
    [DataRow("devkitc-ssd1306", true)]
    public void TrafficCountsAsUseOnlyWhereThereIsNothingToPress(string board, bool isLit)
    {
        Bench bench = new(board, "matrix-orbital", edits: [TwoSeconds]);
        for (int frame = 0; frame < 12; frame++)
        {
            bench.Send(Prefix, LightOn, 0, Prefix, 72, $"Frame {frame}");
            bench.Wait(250);
        }

        Assert.AreEqual(isLit, bench.Board.Backlight > 0);
        bench.Wait(PastTheDelay);
        Assert.AreEqual(0, bench.Board.Backlight);
        bench.Send("!");
        bench.Wait(200);
        Assert.AreEqual(isLit, bench.Board.Backlight > 0);
    }

    [TestMethod]
    public void ALevelThatTheHostSetsInTheDarkAppliesOnWakingAndDimmingSavesNothing()
    {
        Bench usual = new(WithKeys, "matrix-orbital");
        usual.Send(Prefix, Brightness, 90);
        usual.Settle();
        Bench bench = new(WithKeys, "matrix-orbital", edits: [TwoSeconds]);
        bench.Wait(PastTheDelay);
        bench.Send(Prefix, Brightness, 90);
        Assert.AreEqual(0, bench.Board.Backlight);

        bench.PressKey(0);
        bench.Settle();
        Assert.AreEqual(usual.Board.Backlight, bench.Board.Backlight);
        Assert.AreEqual(usual.Counters.Saves, bench.Counters.Saves);
    }

    [TestMethod]
    [DataRow(TwoSeconds)]
    [DataRow("display.dim_after = 0")]
    [DataRow("display.dim_after =")]
    public void AKeyOnAScreenThatTheHostDarkenedIsSentAndLightsNothing(string edit)
    {
        Bench bench = new(WithKeys, "matrix-orbital", edits: [edit]);
        bench.Send(Prefix, LightOff);
        bench.Wait(PastTheDelay);
        bench.PressKey(0);
        bench.AssertReply('A');
        Assert.AreEqual(0, bench.Board.Backlight);

        bench.Wait(PastTheDelay);
        bench.Send(Prefix, LightOn, 0);
        Assert.IsGreaterThan(0, bench.Board.Backlight);
    }

    [TestMethod]
    [DataRow("devkitc-ssd1306", true)]
    [DataRow("devkitc-sh1106", true)]
    [DataRow("devkitc-st7032", false)]
    public void DisplayOffCountsAsTheHostsDarknessOnlyOnAnOled(string board, bool isKeySent)
    {
        const int DisplayOff = 70;
        Bench bench = new(board, "usb2lcd", edits: [TwoSeconds, "keys.buttons = 36"]);
        bench.Send("Hi", Prefix, DisplayOff);
        bench.Wait(PastTheDelay);
        Assert.AreEqual(0, bench.Board.Backlight);

        bench.PressKey(0);
        Assert.AreEqual(isKeySent, bench.TakeReply().Length > 0);
    }

    [TestMethod]
    [DataRow("matrix-orbital")]
    [DataRow("mi0283qt")]
    public void NoticesAndTheMenuAreLitForAsLongAsTheyShow(string protocol)
    {
        Bench bench = new("cyd", protocol, edits: [TwoSeconds]);
        bench.Wait(PastTheDelay);
        bench.Board.Backpack.Device.ShowNotice(["Notice"]);
        bench.Wait(PastTheDelay);
        Assert.IsGreaterThan(0, bench.Board.Backlight);
        bench.Board.Backpack.Device.HideNotice();
        bench.Wait(PastTheDelay);
        Assert.AreEqual(0, bench.Board.Backlight);

        Owner owner = new Owner(bench).Open();
        bench.Wait(PastTheDelay);
        Assert.IsGreaterThan(0, bench.Board.Backlight);
        owner.Touch(300, 218);
        bench.Wait(1000);
        Assert.IsFalse(owner.IsOpen);
        Assert.IsGreaterThan(0, bench.Board.Backlight);
        bench.Wait(PastTheDelay);
        Assert.AreEqual(0, bench.Board.Backlight);
        bench.AssertReply();
    }

    [TestMethod]
    public void WithNoLightToPutOutItWarnsAndLosesNoKey()
    {
        Bench bench = new(WithKeys, "matrix-orbital", edits: [TwoSeconds, "display.backlight =", "display.backlight_active ="]);
        Assert.Contains("dim_after does nothing", bench.Board.Wiring.Warnings);
        bench.Wait(PastTheDelay);
        bench.PressKey(0);
        bench.AssertReply('A');
    }
}
