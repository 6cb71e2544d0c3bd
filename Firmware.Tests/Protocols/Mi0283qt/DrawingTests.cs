using NanoBackpack.Boards;
using NanoBackpack.Tests.Boards;
using NanoBackpack.Tests.Pictures;
using nanoFramework.TestFramework;

namespace NanoBackpack.Tests.Protocols.Mi0283qt
{
    /// <summary>Each kind of drawing. The streams of shapes and one-bit images are among those recorded from the original firmware.</summary>
    [TestClass]
    public class DrawingTests
    {
        private const string Sync = "FA";

        public static PictureSample Pixels() => Drawing(
            "2800002B00000000F8002B013F000007E02B000000EF001F2B013F00EFFFFFFA",
            0x773ED3D26EF79E04);

        public static PictureSample Lines() => Drawing(
            "2800002E000A000A00320014F8002E00320028000A001E07E02E0064000A006E0032001F2E008200320078000AFFFFFA",
            0x3A9E81F5198E4F4A);

        public static PictureSample LongLines() => Drawing(
            "2800002E00000000013F00EFFFFF2E00000000013F0014F800FA",
            0x4A0B3D3B146A075A);

        public static PictureSample JoinedLines() => Drawing(
            "28000024FD202534DF3107E005000A00C800500014009600B400960028012C002800DE00E7FA",
            0x6299F21696A82D5F);

        public static PictureSample Rectangle() => Drawing(
            "28000024FD202534DF34001E002800C9006107E0FA",
            0x5D98385C8A64C28B);

        public static PictureSample FilledRectangle() => Drawing(
            "28000024FD202534DF370104000A002D00BE07E0FA",
            0x76A9D29472190C0F);

        public static PictureSample RoundRectangle() => Drawing(
            "28000024FD202534DF3A0014001900F00096001707E0FA",
            0x16BD7F340631E574);

        public static PictureSample FilledRoundRectangle() => Drawing(
            "28000024FD202534DF3D0032004600C80064001407E0FA",
            0x4E4E3D1DABDA4B2B);

        public static PictureSample Circles() => Drawing(
            "28000040000A00780028FFFF4000A000080028F8004001360078002807E04000A000EB0028FFE0FA",
            0x1035A15AD276D592);

        public static PictureSample FilledCircle() => Drawing(
            "28000024FD202534DF4300C80064003F07E0FA",
            0x134239BC72B52DD2);

        public static PictureSample Ellipse() => Drawing(
            "28000024FD202534DF4600A000780078003C07E0FA",
            0x794475C7EDD45EE1);

        public static PictureSample FilledEllipse() => Drawing(
            "28000024FD202534DF49006E007D002F006507E0FA",
            0xDE3AF4A58008418);

        public static PictureSample OneBitImage() => Drawing(
            "28841024FD202534DF270028001E000D00070127DEBC53911279F5B5E13F06FA",
            0x76AEBDFFAAE72D5F);

        public static PictureSample OneBitRuns() => Drawing(
            "28841024FD202534DF2700C800640025001383A3A355C612AA0361FCAA02AABEAA07CB41" +
            "AA0356B9AA075CAA01AAAA0D8F010155AA0345AA07E7A60BAA0385AA035A33FDFDAA133FFA",
            0x35CDE1BFE26F2193);

        public static PictureSample LittleEndianShapes() => Drawing(
            "280000050501212224F4122F030007002C01C800430E013C001E001E" +
            "F831E107020100E6001801DC0004016400050500212B012C0001F800FA",
            0x232088E1C2C9AA88, "4001F0000140FA");

        // RGB323, RGB332, RGB233, grey, RGB565 and RGB888.
        public static PictureSample ColourImages() => Drawing(
            "28 8410" +
            "27 001E 0064 0003 0002 08 01 4B 92 B6 E3 FF" +
            "27 0032 0064 0003 0002 09 01 4B 92 B6 E3 FF" +
            "27 0046 0064 0003 0002 0A 01 4B 92 B6 E3 FF" +
            "27 005A 0064 0003 0002 0B 01 4B 92 B6 E3 FF" +
            "27 006E 0064 0003 0002 10 F800 07E0 001F 8001 1234 FFFF" +
            "27 007E 0064 0003 0002 18 FF0000 00FF00 0000FF 808182 123456 FFFFFF FA",
            0x195610E84F6AB378);

        // Runs of one, two and three bytes, each across several columns.
        public static PictureSample ColourRuns() => Drawing(
            "28 8410" +
            "27 0014 0064 0014 000F 89 E3 AA FF 4B AA 2B 92 1C" +
            "27 005A 0064 0014 000F 90 F800 AAAA FF 07E0 AAAA 2B 8001 001F" +
            "27 0096 0064 0014 000F 98 FF0000 AA FF 123456 AA 2B 808182 0000FF FA",
            0x75E94B892C55A86D);

        // The smallest size, a large one, a transparent one, and a centred string.
        public static PictureSample Text() => Drawing(
            "28 8410" +
            "4C FFFF 001F 0004 0004 01 06 4865 6C6C 6F82" +
            "4C F800 FFE0 0014 0028 05 03 4167 B1" +
            "4C 07E0 0000 001E 0032 83 02 5721" +
            "4F 0000 FFFF 8000 8000 02 4D69 6464 6C65 00 FA",
            0x3DE8AA5BEE76A731);

        // It is left running, because its end clears the screen.
        public static PictureSample Terminal() => Drawing(
            "26 4F6E65 0D 54776F 09 5461620A 546872656521",
            0x4867EB7B4E005AFB, string.Empty);

        [TestMethod]
        public void DrawsPixels() => Pixels().Check();

        [TestMethod]
        public void DrawsLines() => Lines().Check();

        [TestMethod]
        public void DrawsLongLines() => LongLines().Check();

        [TestMethod]
        public void DrawsJoinedLines() => JoinedLines().Check();

        [TestMethod]
        public void DrawsRectangle() => Rectangle().Check();

        [TestMethod]
        public void DrawsFilledRectangle() => FilledRectangle().Check();

        [TestMethod]
        public void DrawsRoundRectangle() => RoundRectangle().Check();

        [TestMethod]
        public void DrawsFilledRoundRectangle() => FilledRoundRectangle().Check();

        [TestMethod]
        public void DrawsCircles() => Circles().Check();

        [TestMethod]
        public void DrawsFilledCircle() => FilledCircle().Check();

        [TestMethod]
        public void DrawsEllipse() => Ellipse().Check();

        [TestMethod]
        public void DrawsFilledEllipse() => FilledEllipse().Check();

        [TestMethod]
        public void DrawsOneBitImage() => OneBitImage().Check();

        [TestMethod]
        public void DrawsOneBitRuns() => OneBitRuns().Check();

        [TestMethod]
        public void DrawsLittleEndianShapes() => LittleEndianShapes().Check();

        [TestMethod]
        public void DrawsColourImages() => ColourImages().Check();

        [TestMethod]
        public void DrawsColourRuns() => ColourRuns().Check();

        [TestMethod]
        public void DrawsText() => Text().Check();

        [TestMethod]
        public void DrawsTerminal() => Terminal().Check();

        private static PictureSample Drawing(string hex, long checksum, string replies = Sync)
        {
            string digits = string.Empty;
            foreach (string group in hex.ToLower().Split(' '))
            {
                digits += group;
            }

            byte[] stream = new byte[digits.Length / 2];
            for (int at = 0; at < stream.Length; at++)
            {
                stream[at] = (byte)Numbers.Parse(digits.Substring(2 * at, 2), 16);
            }

            return new PictureSample(BoardText.Colour + "[host]|protocol = mi0283qt" + BoardText.SpiPins, stream, checksum, replies);
        }
    }
}
