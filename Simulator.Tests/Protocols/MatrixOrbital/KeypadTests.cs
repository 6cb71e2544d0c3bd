namespace NanoBackpack.Simulator.Tests.Protocols.MatrixOrbital;

[TestClass]
public class KeypadTests
{
    private const int Cmd = 254;

    private readonly Bench _bench = new("devkitc-hd44780", "matrix-orbital");

    [TimingTest]
    public void APressSendsItsLetterOnceHoweverTheContactBounces()
    {
        for (int bounce = 0; bounce < 4; bounce++)
        {
            bool isClosed = bounce % 2 == 0;
            _bench.After(12 * bounce, () => _bench.Inputs.SetKey(2, isClosed));
        }

        _bench.Wait(48);
        _bench.PressKey(2, 2000);
        _bench.AssertReply("C");
    }

    [TimingTest]
    public void TheDebounceTimeIsTheHosts()
    {
        _bench.Send(Cmd, 85, 30);
        _bench.PressKey(0, 180);
        _bench.AssertReply();
        _bench.PressKey(0, 230);
        _bench.AssertReply("A");
    }

    [TimingTest]
    [DataRow("matrix-orbital", "BBBBBB")]
    [DataRow("matrix-orbital-v7", "BBBB")]
    public void AHeldKeyRepeatsFiveTimesASecondAfterADelay(string protocol, string codes)
    {
        Bench bench = new("devkitc-hd44780", protocol);
        bench.Send(Cmd, 126, 0);
        bench.PressKey(1, 1450);
        bench.AssertReply(codes);
        bench.Send(Cmd, 96);
        bench.PressKey(1, 1450);
        bench.AssertReply("B");
    }

    [TestMethod]
    public void DownUpModeSendsAReleaseCode()
    {
        _bench.Send(Cmd, 126, 1);
        _bench.PressKey(4, 1500);
        _bench.AssertReply("Ee");
    }

    [TestMethod]
    public void PollingKeepsTenKeysAndFlagsThatMoreWait()
    {
        _bench.Send(Cmd, 79);
        for (int press = 0; press < 12; press++)
        {
            _bench.PressKey(press % 5);
        }

        _bench.AssertReply();
        _bench.Send(Enumerable.Repeat(Bench.Bytes(Cmd, 38), 11));
        _bench.AssertReply("ABCDEABCD".Select(code => code | 0x80), "E", 0);

        _bench.PressKey(0);
        _bench.Send(Cmd, 69, Cmd, 38, Cmd, 65);
        _bench.PressKey(1);
        _bench.AssertReply(0, "B");
    }

    [TestMethod]
    public void AssignedCodesAreSaved()
    {
        _bench.Send(Cmd, 213, "1", Enumerable.Repeat(255, 25), "!", Enumerable.Repeat(255, 23));
        _bench.Restart();
        _bench.Send(Cmd, 126, 1);
        _bench.PressKey(0);
        _bench.PressKey(1);
        _bench.AssertReply("1aB!");
    }

    [TimingTest]
    public void AMatrixIsLetteredFiveToARow()
    {
        Bench bench = new("devkitc-hd44780-i2c", "matrix-orbital", edits: ["keys.rows = 4, 13, 14", "keys.columns = 18, 19, 23"]);
        bench.PressKey(0);
        bench.PressKey(7);
        bench.Inputs.SetKey(2, true);
        bench.PressKey(12);
        bench.AssertReply("AHCM");
    }
}
