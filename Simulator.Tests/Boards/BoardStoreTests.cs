using System.Text;
using NanoBackpack.Boards;
using NanoBackpack.Settings;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Imaging;

namespace NanoBackpack.Simulator.Tests.Boards;

/// <summary>The board file in the flash, as images, the debugger and the firmware's own edits replace it.</summary>
[TestClass]
public class BoardStoreTests
{
    private const string FileName = "board.ini";

    private static readonly byte[] First = FileFor("mpth");
    private static readonly byte[] Second = FileFor("serlcd");
    private static readonly byte[] Edited = FileFor("newhaven");

    private VirtualBoard _board = new(First);

    private VirtualFlash Flash => _board.Machine.Flash;

    [TestMethod]
    public void ANewTextReplacesTheFileOnceAndTheSettingsStay()
    {
        Flash.Put("settings-a.bin", [1]);
        FlashImage(Second);
        CollectionAssert.AreEqual(Second, Flash.Get(FileName));
        CollectionAssert.AreEqual(First, Flash.Get("board.old"));
        CollectionAssert.AreEqual(new byte[] { 1 }, Flash.Get("settings-a.bin"));

        _board.PowerCycle();
        Assert.AreEqual(0, _board.FlashWrites);
    }

    [TestMethod]
    public void TheSameTextAgainKeepsAnEditAndAnotherUndoesIt()
    {
        Edit();
        FlashImage(First);
        CollectionAssert.AreEqual(Edited, Flash.Get(FileName));

        FlashImage(Second);
        FlashImage(First);
        CollectionAssert.AreEqual(First, Flash.Get(FileName));
    }

    [TestMethod]
    public void ATextThatDiffersOnlyInItsCommentsKeepsAnEdit()
    {
        Edit();
        FlashImage([.. "# Reworded in a later release.\r\n\r\n"u8, .. First]);

        CollectionAssert.AreEqual(Edited, Flash.Get(FileName));
    }

    [TestMethod]
    public void AStampedTextUndoesAnEditOnceAndAnUpdateAfterItDoesNot()
    {
        Edit();
        _board.Reflash(CarriedText.Stamped(First));
        _board.PowerUp();
        CollectionAssert.AreEqual(First, Flash.Get(FileName));

        Edit();
        _board.PowerCycle();
        FlashImage(First);
        CollectionAssert.AreEqual(Edited, Flash.Get(FileName));
    }

    [TestMethod]
    public void AFileCopiedByTheDebuggerOutlastsARestart()
    {
        Flash.Put(FileName, Second);
        _board.PowerUp();
        CollectionAssert.AreEqual(Second, Flash.Get(FileName));
    }

    [TestMethod]
    public void AnImageWithNoTextLeavesTheFileAndTheEarlierTextThenCountsAsNew()
    {
        _board.Reflash(null);
        Flash.Put(FileName, Second);
        _board.PowerUp();
        CollectionAssert.AreEqual(Second, Flash.Get(FileName));

        FlashImage(First);
        CollectionAssert.AreEqual(First, Flash.Get(FileName));
    }

    [TestMethod]
    public void EveryByteOfTheLongestFileArrivesAsItWas()
    {
        IEnumerable<byte> comment = Enumerable.Range(0, IniReader.MaxBytes).Select(at => (byte)at).Where(code => code is not (10 or 13));
        byte[] longest = [.. Second.Append((byte)'#').Concat(comment).Concat(comment).Take(IniReader.MaxBytes)];
        FlashImage(longest);

        CollectionAssert.AreEqual(longest, Flash.Get(FileName));
        Assert.HasCount(ImageText.Capacity, ImageText.Read());
        Assert.IsLessThan(ImageText.Capacity, Encoding.UTF8.GetByteCount(CarriedText.Of(new byte[IniReader.MaxBytes]).ToString()));
    }

    [TestMethod]
    [DataRow(true, true)]
    [DataRow(true, false)]
    [DataRow(false, true)]
    public void AfterAPowerCutAtAnyStepOfTakingATextTheLatestImageWins(bool hadFile, bool keepsImage)
    {
        int steps = CutAtEveryStep(
            () =>
            {
                if (!hadFile)
                {
                    Flash.Delete(FileName);
                    Flash.Delete("board.taken");
                }

                _board.Reflash(CarriedText.Of(Second));
                _board.SwitchOn();
            },
            step =>
            {
                byte[] latest = keepsImage ? Second : First;
                FlashImage(latest);
                CollectionAssert.AreEqual(latest, Flash.Get(FileName), $"step {step}");

                Edit();
                _board.PowerCycle();
                CollectionAssert.AreEqual(Edited, Flash.Get(FileName), $"step {step}");
            });
        Assert.IsGreaterThan(Second.Length, steps);
    }

    [TestMethod]
    public void APowerCutAtAnyStepOfAnEditLeavesTheOldFileOrTheNew()
    {
        List<string> found = [];
        CutAtEveryStep(
            () =>
            {
                Flash.Put("board.old", Second);
                _board.Machine.Boot();
                BoardStore.Replace(new HeldContent(Edited));
            },
            _ =>
            {
                _board.PowerUp();
                found.Add(Encoding.ASCII.GetString(Flash.Get(FileName)));
            });

        Assert.AreEqual(Encoding.ASCII.GetString(Edited), found[^1], "A cut between the two moves is finished at the next start.");
        Assert.AreEqual(Encoding.ASCII.GetString(First), Assert.ContainsSingle(found[..^1].Distinct()));
    }

    [TestMethod]
    [DataRow(FlashFault.Full)]
    [DataRow(FlashFault.Failing)]
    public void AFaultyFlashRefusesAnEditAndKeepsTheFile(FlashFault fault)
    {
        _board.Machine.Boot();
        Flash.Fault = fault;
        Assert.IsFalse(BoardStore.Replace(new HeldContent(Edited)));
        CollectionAssert.AreEqual(First, Flash.Get(FileName));
    }

    [TestMethod]
    public void ATextThatAFullFlashCannotStoreIsUsedAndStoredLater()
    {
        _board.Machine.Boot();
        Flash.Fault = FlashFault.Full;
        Assert.AreEqual("serlcd", BoardFile.Load(CarriedText.Of(Second).ToString()).Host.Protocol);

        Flash.Fault = FlashFault.None;
        FlashImage(Second);
        CollectionAssert.AreEqual(Second, Flash.Get(FileName));
    }

    [TestMethod]
    public void AFolderKeepsAnEditUntilTheBoardIsGivenAnotherText()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        try
        {
            foreach ((byte[] given, byte[] expected) in new[] { (First, First), (First, Edited), (Second, Second), (First, First) })
            {
                _board = new VirtualBoard(given);
                _board.KeepFlashIn(folder.FullName);
                _board.PowerUp();
                CollectionAssert.AreEqual(expected, Flash.Get(FileName));
                Assert.AreEqual(0, _board.FlashWrites);
                Edit();
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static byte[] FileFor(string protocol) =>
        Encoding.ASCII.GetBytes($"[host]\nprotocol={protocol}\nrx=16\ntx=17\n[display]\npanel=st7032\nsda=21\nscl=22\n");

    /// <summary>Runs an act on a new board for each step, until one is not cut short. Returns the number of steps.</summary>
    private int CutAtEveryStep(Action act, Action<int> check)
    {
        for (int step = 0; ; step++)
        {
            _board = new VirtualBoard(First);
            Flash.CutPowerAtStep(step);
            act();
            if (_board.Machine.State != MachineState.Off)
            {
                return step;
            }

            check(step);
        }
    }

    private void FlashImage(byte[] text)
    {
        _board.Reflash(CarriedText.Of(text));
        _board.PowerUp();
        Assert.IsEmpty(_board.Violations);
    }

    private void Edit()
    {
        _board.Machine.Boot();
        Assert.IsTrue(BoardStore.Replace(new HeldContent(Edited)));
    }
}
