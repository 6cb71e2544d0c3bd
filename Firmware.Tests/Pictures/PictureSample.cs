using System;
using NanoBackpack.Boards;
using NanoBackpack.Tests.Boards;
using nanoFramework.TestFramework;

namespace NanoBackpack.Tests.Pictures
{
    /// <summary>
    /// A board, a host's stream, and the checksum of the picture. The checksums come from the simulator's chip models: on the
    /// desktop, RunnerSampleTests compares each with the glass, and gives the right one if it differs.
    /// </summary>
    public sealed class PictureSample
    {
        // An odd number with well-mixed bits: the golden ratio's fraction.
        private const long Mixer = unchecked((long)0x9E3779B97F4A7C15);

        /// <param name="board">A board file, in the form of <see cref="BoardText"/>.</param>
        /// <param name="stream">What the host sends.</param>
        /// <param name="checksum">See <see cref="Add"/>.</param>
        /// <param name="replies">In hex.</param>
        public PictureSample(string board, byte[] stream, long checksum, string replies = "")
        {
            Board = board;
            Stream = stream;
            Checksum = checksum;
            Replies = replies;
        }

        public string Board { get; }

        public byte[] Stream { get; }

        public long Checksum { get; }

        public string Replies { get; }

        /// <summary>
        /// Adds columns of a picture, from the left, to a checksum that starts at 0. A column runs downwards: in RGB565 with the
        /// high byte first, or on an OLED as 64 dots with the top one in bit 0. A CRC would take the interpreter far longer.
        /// </summary>
        public static long Add(long checksum, byte[] columns)
        {
            for (int at = 0; at < columns.Length; at += sizeof(long))
            {
                checksum = unchecked((checksum + BitConverter.ToInt64(columns, at) + 1) * Mixer);
                checksum ^= checksum >> 29;
            }

            return checksum;
        }

        public void Check()
        {
            Board board = BoardText.Parse(Board);
            Assert.AreEqual(Checksum, board.Display.Has(PanelAbilities.Pixels) ? DrawInColour(board) : DrawOnOled(board));
        }

        // A board's heap cannot hold a frame, so the picture is drawn once for each band of it.
        private long DrawInColour(Board board)
        {
            byte[] band = new byte[BandPanel.BandBytes];
            long checksum = 0;
            for (int left = 0; left < BandPanel.ScreenWidth; left += BandPanel.BandWidth)
            {
                Array.Clear(band, 0, band.Length);
                Assert.AreEqual(Replies, new PictureRig(board, new BandPanel(band, left), null).Send(Stream));
                checksum = Add(checksum, band);
            }

            return checksum;
        }

        private long DrawOnOled(Board board)
        {
            MemoryOled oled = new MemoryOled();
            Assert.AreEqual(Replies, new PictureRig(board, null, oled).Send(Stream));
            return Add(0, oled.Columns);
        }
    }
}
