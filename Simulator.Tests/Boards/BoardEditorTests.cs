using System.Text;
using NanoBackpack.Boards;
using NanoBackpack.Settings;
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

    [TestMethod]
    public void SeveralEditsThatAreReadInPartsGiveWhatTheyGiveOneAfterAnother()
    {
        Random random = new(22);
        string[] keys = ["host.baud", "host.protocol", "display.size", "touch.left", "touch.right", "keys.buttons"];
        for (int round = 0; round < 100; round++)
        {
            byte[] expected = ShippedBoards.Read("cyd");
            IContent edited = new HeldContent(expected);
            foreach (string[] name in random.GetItems(keys, 5).Select(key => key.Split('.')))
            {
                string value = random.Next(4) == 0 ? null : $"{random.Next(5000)}";
                expected = BoardEditor.With(expected, name[0], name[1], value);
                edited = BoardEditor.With(edited, name[0], name[1], value);
            }

            int step = random.Next(1, 300);
            byte[] read = [.. Enumerable.Range(0, (edited.Length / step) + 1).SelectMany(part => edited.Part(part * step, step))];
            CollectionAssert.AreEqual(expected, read);
        }
    }

    [TestMethod]
    public void LongLinesAndEncodingsDoNotMisleadAnEditThatIsReadInParts()
    {
        Random random = new(22);
        Encoding[] encodings = [Encoding.ASCII, Encoding.Unicode, Encoding.BigEndianUnicode];
        for (int round = 0; round < 300; round++)
        {
            string Run(string unit) => string.Concat(Enumerable.Repeat(unit, random.Next(600) / unit.Length));
            string end = random.GetItems(["\n", "\r\n", "\r"], 1)[0];
            string before = $"[keys]{end}baud=1{end}#{Run(" [host]")}{end}[host]{end}#{Run("baud=2 ")}{end}{Run(" ")}";
            string after = $"{Run(" ")}#{Run("x")}{end}{Run("# y" + end)}";
            Encoding encoding = encodings[round % 3];
            byte[] file = [.. round % 2 == 0 ? encoding.GetPreamble() : [], .. encoding.GetBytes(before + "baud=3" + after)];
            IContent edited = BoardEditor.With(new HeldContent(file), "host", "baud", "4800");
            int step = random.Next(1, 40);
            byte[] read = [.. Enumerable.Range(0, (edited.Length / step) + 1).SelectMany(part => edited.Part(part * step, step))];

            Assert.AreEqual(before + "baud = 4800" + after, Encoding.ASCII.GetString(read));
        }
    }
}
