using nanoFramework.TestFramework;

namespace NanoBackpack.Tests.Protocols.Crystalfontz
{
    /// <summary>The CRC is worked out with 64-bit shifts, which nanoCLR must do as .NET does.</summary>
    [TestClass]
    public class CrcTests
    {
        private const int Ping = 0;
        private const int PingReply = 0x40;
        private const int LongestPing = 16;

        [TestMethod]
        public void APingOfEveryLengthIsTakenAndAnsweredWithTheRightCrc()
        {
            TextRig rig = new TextRig("crystalfontz", 20);
            for (int length = 0; length <= LongestPing; length++)
            {
                string expected = string.Empty;
                foreach (byte value in Packet(PingReply, length))
                {
                    expected += value.ToString("X2");
                }

                rig.Link.Replies = string.Empty;
                rig.FeedSplit(Packet(Ping, length), 0);
                Assert.AreEqual(expected, rig.Link.Replies);
            }
        }

        // Its CRC is worked out a bit at a time, as CRC-16/X-25 is defined.
        private static byte[] Packet(int type, int length)
        {
            byte[] packet = new byte[length + 4];
            int crc = 0xFFFF;
            for (int at = 0; at < length + 2; at++)
            {
                packet[at] = (byte)(at == 0 ? type : at == 1 ? length : 255 - (37 * at));
                crc ^= packet[at];
                for (int bit = 0; bit < 8; bit++)
                {
                    crc = (crc >> 1) ^ ((crc & 1) * 0x8408);
                }
            }

            packet[length + 2] = (byte)~crc;
            packet[length + 3] = (byte)(~crc >> 8);
            return packet;
        }
    }
}
