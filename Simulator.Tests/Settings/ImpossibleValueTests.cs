using CsCheck;
using NanoBackpack.Boards;
using NanoBackpack.Settings;

namespace NanoBackpack.Simulator.Tests.Settings;

/// <summary>Settings files with a right checksum, and values that the firmware would never have saved.</summary>
[TestClass]
public class ImpossibleValueTests
{
    private const int HeaderLength = 12;

    public static IEnumerable<(string, string)> Boards =>
        Lists.TextProtocols.Select(protocol => (protocol, "devkitc-hd44780")).Concat(Lists.Protocols.Select(protocol => (protocol, "cyd")));

    [TestMethod]
    [DynamicData(nameof(Boards))]
    public void WhateverIsSavedTheBoardStartsTakesCommandsAndCanBeRescued(string protocol, string board)
    {
        Bench bench = new(board, protocol, edits: board == "cyd" ? [] : ["host.i2c_sda = 2", "host.i2c_scl = 15"]);
        Eeprom defaults = BlankSettings(bench);
        Seeded.Check(Gen.Int, runs: board == "cyd" ? 6 : 30, seed =>
        {
            Random random = new(seed);
            StartWith(bench, Spoilt(SettingsFormat.Write(defaults, 1, 0), random));
            bench.Wait(300);

            // A saved rate may be slow.
            bench.Send(Noise.Structured(random, bench, 60, Noise.KeepsTheLinkUp));
            Assert.AreEqual(0, bench.Counters.Faults, $"{bench.Counters.LastFault}");
        });

        bench.PressBoot(3500);
        bench.Settle();
        Assert.AreEqual((bench.Board.Wiring.Host.Baud, 0), (bench.Board.Baud, bench.Counters.FlashErrors));
    }

    [TestMethod]
    [DataRow("mpth", CommonSettings.ScreenSize, 0)]
    [DataRow("serlcd", CommonSettings.ScreenSize, 0x0514)]
    [DataRow("adafruit", CommonSettings.ScreenSize, 0x0229)]
    [DataRow("adafruit", CommonSettings.ScreenSize, -1)]
    [DataRow("matrix-orbital", CommonSettings.Baud, 1)]
    [DataRow("matrix-orbital", CommonSettings.I2cAddress, 0x80)]
    [DataRow("matrix-orbital", CommonSettings.Brightness, 0x100)]
    public void AValueOutOfRangeIsCountedAndGivesWayToTheBoardFiles(string protocol, int setting, int value)
    {
        Bench bench = new(protocol: protocol);
        Eeprom saved = BlankSettings(bench);
        saved.Common.WriteInt32(setting, value);
        StartWith(bench, SettingsFormat.Write(saved, 1, 0));
        bench.Send("0123456789ABCDEFnext");
        bench.Settle();

        bench.AssertScreen("0123456789ABCDEF", "next");
        Assert.AreEqual(
            (bench.Board.Wiring.Host.Baud, 1, 1, 0),
            (bench.Board.Baud, bench.Board.Backlight, bench.Counters.FlashErrors, bench.Board.FlashWrites));
    }

    [TestMethod]
    [DataRow(1, 40_000)]
    [DataRow(1000, 0)]
    public void AFileThatWouldFillTheHeapCountsAsDamaged(int sections, int length)
    {
        Eeprom saved = new();
        for (int section = 0; section < sections; section++)
        {
            saved.Open($"{section}", length);
        }

        Bench bench = new();
        StartWith(bench, SettingsFormat.Write(saved, 1, 0));
        Assert.AreEqual(1, bench.Counters.FlashErrors);
    }

    // A rescue saves every section that the protocol has, erased.
    private static Eeprom BlankSettings(Bench bench)
    {
        bench.PressBoot(3500);
        bench.Settle();
        Eeprom saved = new();
        SettingsFormat.Read(bench.Machine.Flash.Get(SettingsStore.FirstFile), saved);

        Board board = bench.Board.Wiring;
        saved.KeysInBoardFile = board.CommonKeys;
        saved.ReconcileWithBoardFile(CommonSettings.Baud, board.Host.Baud);
        saved.ReconcileWithBoardFile(CommonSettings.I2cAddress, board.Host.I2cAddress);
        saved.ReconcileWithBoardFile(CommonSettings.ScreenSize, board.Display.Columns | (board.Display.Rows << 8));
        saved.ReconcileWithBoardFile(CommonSettings.Contrast, board.Display.Contrast);
        saved.ReconcileWithBoardFile(CommonSettings.Brightness, board.Display.Brightness);
        return saved;
    }

    private static void StartWith(Bench bench, byte[] file)
    {
        bench.Machine.Flash.Delete(SettingsStore.SecondFile);
        bench.Machine.Flash.Put(SettingsStore.FirstFile, file);
        bench.PowerCycle();
    }

    // Replaces some or all of the settings in each section, and makes the checksum right.
    private static byte[] Spoilt(byte[] file, Random random)
    {
        double share = random.GetItems([0.1, 0.5, 1], 1)[0];
        for (int at = HeaderLength; at < file.Length - sizeof(int);)
        {
            int start = at + 3 + file[at];
            int end = start + BitConverter.ToUInt16(file, at + 1);
            for (int place = start; place < end; place++)
            {
                // A common setting is used only while the board file's value beside it is unchanged.
                bool isBoardValue = at == HeaderLength && (place - start) / sizeof(int) % 2 == 1;
                if (!isBoardValue && random.NextDouble() < share)
                {
                    file[place] = random.GetItems<byte>([0, 1, 255, (byte)random.Next(8), (byte)random.Next(256)], 1)[0];
                }
            }

            at = end;
        }

        BitConverter.TryWriteBytes(file.AsSpan(^sizeof(int)), new Crc32().Of(file, file.Length - sizeof(int)));
        return file;
    }
}
