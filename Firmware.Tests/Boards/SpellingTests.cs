using System;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Panels;
using nanoFramework.TestFramework;
using static NanoBackpack.Tests.Boards.BoardText;

namespace NanoBackpack.Tests.Boards
{
    /// <summary>Files as people type them and as their editors save them.</summary>
    [TestClass]
    public class SpellingTests
    {
        [TestMethod]
        public void ANumberReadsTheSame()
        {
            Row("baud=115200");
            Row("\tBAUD\t=\t115200\t");
            Row("baud = 115,200");
            Row("baud = 115.200");
            Row("baud = 115 200");
            Row("baud = 0X1C200");
            Row("baud = \"115200\"");
            Row("baud = 115200# fast; 8N1");
            Row("baud = 115200 ; 8N1 # fast");
            Row("baud = 115200 # f\u00FCr sp\u00E4ter");
            Row("baud\u00A0=\u00C2\u00A0115200");

            static void Row(string line) =>
                Assert.AreEqual(115200, Parse(St7032 + "[ Host ] # again|" + line + I2cPins).Host.Baud);
        }

        [TestMethod]
        public void PinsReadTheSame()
        {
            Row("4,13,14");
            Row("04 13  14,");
            Row("GPIO4, gpio 13, IO14");

            static void Row(string pins) =>
                Assert.AreEqual("4 13 14", Listed(Parse(St7032 + "[keys]|buttons = " + pins + I2cPins).Keys.Buttons));
        }

        [TestMethod]
        public void ASizeReadsTheSame()
        {
            Row("20X4");
            Row("20 x 4");
            Row("20*4");
            Row("20\u00D74");
            Row("20\u00C3\u00974");

            static void Row(string size)
            {
                DisplayWiring display = Parse(Expander + "size = " + size + I2cPins).Display;

                Assert.AreEqual("20x4", display.Columns + "x" + display.Rows);
            }
        }

        [TestMethod]
        public void AColourReadsTheSame()
        {
            Row("#FFB000");
            Row("\"#ffb000\" # amber");
            Row("0xFFB000");
            Row("FFB000 #123456");

            static void Row(string colour) =>
                Assert.AreEqual(0xFFB000, ParseTft(Colour + "foreground = " + colour + SpiPins).Look.Foreground);
        }

        [TestMethod]
        public void TheSupplyMayHaveItsUnit()
        {
            Row("3.3", false);
            Row("3V3", false);
            Row("5", true);
            Row("5.0 V", true);

            static void Row(string supply, bool isFiveVolt) =>
                Assert.AreEqual(isFiveVolt, Parse(St7032 + "supply = " + supply + I2cPins).Display.Has(PanelAbilities.FiveVoltSupply));
        }

        [TestMethod]
        public void EveryLineEndingCountsOnce()
        {
            Row("\n");
            Row("\r\n");
            Row("\r");
            Row("\r\r\n");

            static void Row(string ending) => Assert.AreEqual(
                "line 4: [display] needs panel", Refusal("#" + ending + ending + " " + ending + "[display]" + ending));
        }

        [TestMethod]
        public void TheMarkOfUtf8IsSkipped()
        {
            Assert.AreEqual(16, Parse("\u00EF\u00BB\u00BF" + St7032 + I2cPins).Host.Rx);
        }

        [TestMethod]
        public void Utf16IsReadInBothOrdersWithOrWithoutItsMark()
        {
            Row(0, 0);
            Row(0, 2);
            Row(1, 0);
            Row(1, 2);

            static void Row(int lowByte, int markLength)
            {
                // The comment's second character has a line feed for its low byte.
                char[] text = ("\uFEFF#\u4E0A rx = 4|" + St7032 + I2cPins).ToCharArray();
                byte[] file = new byte[(2 * text.Length) - 2 + markLength];
                for (int from = text.Length - 1, to = file.Length - 2; to >= 0; from--, to -= 2)
                {
                    file[to + lowByte] = (byte)(text[from] == '|' ? '\n' : text[from]);
                    file[to + 1 - lowByte] = (byte)(text[from] >> 8);
                }

                Assert.AreEqual(22, ((I2cModule)BoardFile.Parse(file).Display).Scl);
            }
        }

        [TestMethod]
        public void AFileMayHave16KilobytesAndNoMore()
        {
            Assert.AreEqual("accepted", Refusal(EndingIn('#', 16384)));
            Assert.AreEqual("line 1: the file is over 16 KB, too big for a board file", Refusal(EndingIn('#', 16385)));
        }

        [TestMethod]
        public void AHugeLineIsRefusedBeforeItBecomesAString()
        {
            Assert.AreEqual("line 10: the line is over 160 characters, without its comment", Refusal(EndingIn('a', 16384)));
        }

        private static byte[] EndingIn(char filler, int length)
        {
            byte[] start = Bytes(St7032 + I2cPins + "|");
            byte[] file = ByteArrays.Filled(length, (byte)filler);
            Array.Copy(start, file, start.Length);
            return file;
        }
    }
}
