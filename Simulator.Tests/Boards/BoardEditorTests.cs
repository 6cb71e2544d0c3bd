using System.Text;
using NanoBackpack.Boards;
using NanoBackpack.Simulator.Boards;

namespace NanoBackpack.Simulator.Tests.Boards;

[TestClass]
public sealed class BoardEditorTests
{
    [TestMethod]
    [DataRow("[HOST]\r\n  Baud=300 # slow\r\nrx = 4", "1200", "[HOST]\r\n  baud = 1200 # slow\r\nrx = 4")]
    [DataRow("[host]\n# baud = 300", "1200", "[host]\n# baud = 300\nbaud = 1200\n")]
    [DataRow("[host]\n[keys]\n", "1200", "[host]\n[keys]\n[host]\nbaud = 1200\n")]
    [DataRow("", "1200", "[host]\nbaud = 1200\n")]
    [DataRow("[host]\nbaud = 300\nrx = 4\n", null, "[host]\n\nrx = 4\n")]
    [DataRow("[host]\n", null, "[host]\n")]
    public void EveryOtherLineStaysWhereItWas(string before, string baud, string after)
    {
        byte[] edited = BoardEditor.With(Encoding.UTF8.GetBytes(before), "host", "baud", baud);

        Assert.AreEqual(after, Encoding.UTF8.GetString(edited));
    }

    [TestMethod]
    public void AFileInUtf16CanBeEdited()
    {
        string text = Encoding.UTF8.GetString(ShippedBoards.Read("cyd"));
        byte[] file = [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)];

        Assert.AreEqual(57600, BoardFile.Parse(BoardEditor.With(file, "host", "baud", "57600")).Host.Baud);
    }
}
