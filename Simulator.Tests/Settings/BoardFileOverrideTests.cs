using NanoBackpack.Settings;

namespace NanoBackpack.Simulator.Tests.Settings;

[TestClass]
public class BoardFileOverrideTests
{
    [TestMethod]
    public void AnEditedValueOverridesTheSavedOneAndLeavesTheOthers()
    {
        Bench saved = new(protocol: "matrix-orbital");
        saved.Send(254, 152, 51, 254, 57, 16);
        saved.Settle();

        Bench edited = WithFlashOf(saved, "host.baud = 2400");
        Assert.AreEqual((2400, 0.2), (edited.Board.Baud, Math.Round(edited.Board.Backlight, 3)));

        // Undoing the edit is an edit too, and must not bring the host's old value back.
        Assert.AreEqual(19200, WithFlashOf(edited).Board.Baud);
    }

    [TestMethod]
    public void EditingAnotherKeyKeepsWhatTheHostSaved()
    {
        Bench saved = new(protocol: "matrix-orbital");
        saved.Send(254, 57, 16);
        saved.Settle();

        Bench edited = WithFlashOf(saved, "display.backlight = 4");
        Assert.AreEqual((57600, 0), (edited.Board.Baud, edited.Board.FlashWrites));
    }

    private static Bench WithFlashOf(Bench old, params string[] edits) => new(
        protocol: "matrix-orbital",
        edits: edits,
        beforePowerUp: board =>
        {
            foreach (string name in new[] { SettingsStore.FirstFile, SettingsStore.SecondFile })
            {
                if (old.Machine.Flash.Get(name) is { } file)
                {
                    board.Machine.Flash.Put(name, file);
                }
            }
        });
}
