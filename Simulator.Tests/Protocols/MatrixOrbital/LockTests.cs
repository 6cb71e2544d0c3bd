using NanoBackpack.Simulator.Tests.Settings;
using NanoBackpack.Simulator.Tracing;

namespace NanoBackpack.Simulator.Tests.Protocols.MatrixOrbital;

/// <summary>Nothing that a host sends, short of unlocking, does what a Matrix Orbital's data lock forbids.</summary>
[TestClass]
public class LockTests
{
    private const int Cmd = 254;
    private const int Links = 8;
    private const int Saving = 16;
    private const int Commands = 64;
    private const int Display = 128;

    private static readonly byte[] Reset = Bench.Bytes(Cmd, 253, "MOun");
    private static readonly string[] I2cSlave = ["host.i2c_sda = 18", "host.i2c_scl = 19", "host.i2c_address = 0x20"];

    [TestMethod]
    public void AnMpthHostDoesNotGetRoundASavedLock()
    {
        Bench bench = new();
        bench.Send(Cmd, 203, 245, 160, 0xD8);
        bench.Restart();
        bench.Send(Enumerable.Repeat(Bench.Bytes(128, 6, 6, "Hi"), 3));
        bench.Settle();
        bench.AssertScreen("");
        Assert.AreEqual((9600, 0), (bench.Board.Baud, bench.Board.FlashWrites));
    }

    [TestMethod]
    public void NorDoesItWhenItWasTheLastToSave()
    {
        Bench locker = new(protocol: "matrix-orbital", baud: 9600);
        Bench bench = new();
        bench.Send(128, 10, 0);
        bench.Settle();
        BoardFileOverrideTests.CopyFlash(bench, locker.Board);
        locker.PowerCycle();
        locker.Send(Cmd, 203, 245, 160, Display);
        locker.Settle();

        BoardFileOverrideTests.CopyFlash(locker, bench.Board);
        bench.PowerCycle();
        bench.Send("a", 128, 8, 1, "b", 128, 8, 2, "c");
        bench.AssertScreen("");
    }

    [TestMethod]
    public void OnceUnlockedAutoTakesAnMpthHostAgain()
    {
        Bench bench = new();
        bench.Send(Cmd, 203, 245, 160, Links, Cmd, 203, 245, 160, 0, 128, 5, 1, "a", 128, 8, 16, "b");
        bench.AssertScreen("a", "b");
    }

    [TestMethod]
    public void AGlyphCannotBeDefinedUnderTheDisplayLock()
    {
        Bench bench = new(protocol: "matrix-orbital");
        bench.Send(Cmd, 78, 0, Enumerable.Repeat(0x1F, 8), 0, Lock(Display), Cmd, 78, 0, new byte[8]);
        bench.AssertScreen("█");
        Assert.AreEqual(1, bench.Counters.Rejected);
    }

    [TestMethod]
    public void AResetAnswersButLeavesALockedDisplayAndItsLock()
    {
        Bench bench = new(protocol: "matrix-orbital");
        bench.Send(Cmd, 78, 0, Enumerable.Repeat(0x1F, 8), "kept", 0, Cmd, 153, 9, Lock(Display), Reset, "new");
        bench.AssertScreen("kept█");
        bench.AssertReply(254, 212);
        Assert.AreEqual(1, bench.Board.Backlight);
    }

    [TestMethod]
    public void AResetBringsBackASavedLockThatWasLifted()
    {
        Bench bench = new(protocol: "matrix-orbital");
        bench.Send(Cmd, 203, 245, 160, Display, Lock(0), "shown", Reset, "not");
        bench.AssertScreen("");
    }

    [TestMethod]
    [DataRow(Saving, 19200, 0x20)]
    [DataRow(Links, 115200, 0x30)]
    public void AResetTakesBackAnUnsavedRateAndAddressUnlessTheyAreLocked(int level, int baud, int address)
    {
        Bench bench = new(protocol: "matrix-orbital", edits: I2cSlave);
        bench.Send(Lock(Saving), Cmd, 51, 0x60, Cmd, 57, 8);
        Assert.AreEqual(115200, bench.Board.Baud);
        bench.Send(Lock(level), Reset);
        bench.AssertReply(254, 212);
        Assert.AreEqual((baud, true), (bench.Board.Baud, bench.I2cWrite(address, "x")));
    }

    [TestMethod]
    [DataRow("auto")]
    [DataRow("matrix-orbital-v7")]
    public void NoCommandOnEitherLinkDoesWhatALockForbids(string protocol)
    {
        foreach (int level in new[] { Links, Saving, Commands, Display })
        {
            Bench bench = new(protocol: protocol, baud: 115200, edits: I2cSlave, cpu: 0);
            bench.Send(Cmd, 104, "kept", 0, 1, 2, 3, 4, 5, 6, 7, Lock(level));
            string before = Guarded(bench, level);
            Random random = new(level);
            for (int round = 0; round < 40; round++)
            {
                bool IsWanted(DeclaredCommand command) => !command.Name.EndsWith("lock", StringComparison.Ordinal)
                    && (level is Links or Commands || command.Name is not ("baud" or "any-baud" or "i2c-address"));
                byte[] stream = Bench.Bytes(Noise.Structured(random, bench, 100, IsWanted), round % 8 == 0 ? Reset : []);
                if (round % 2 == 0)
                {
                    bench.Send(stream);
                }
                else
                {
                    Assert.IsTrue(bench.I2cWrite(0x20, stream));
                }
            }

            bench.Settle();
            Assert.AreEqual(before, Guarded(bench, level), $"lock {level}");
        }
    }

    private static string Guarded(Bench bench, int level) => level switch
    {
        Links => $"{bench.Board.Baud}",
        Saving => $"{bench.Board.FlashWrites}",
        Commands => $"{bench.Board.Baud} {bench.Board.FlashWrites} {bench.Board.Backlight} {bench.TakeReply().Length}",
        _ => string.Concat(
            Enumerable.Range(0, 32).Select(cell => Convert.ToHexString([.. bench.Characters.Cell(cell % 16, cell / 16).Pattern]))),
    };

    private static byte[] Lock(int level) => Bench.Bytes(Cmd, 202, 245, 160, level);
}
