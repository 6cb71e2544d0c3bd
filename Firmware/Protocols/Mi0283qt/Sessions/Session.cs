using NanoBackpack.Links;
using NanoBackpack.Raster;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>What the commands share: the byte order, the stored colours, and what is under way.</summary>
    internal sealed class Session : CommandContext
    {
        /// <summary>What the last command is still doing, or null between commands.</summary>
        public Activity Activity;

        public int Foreground = Rgb565.Black;
        public int Background = Rgb565.White;

        /// <summary>Which byte of a word is the high one: 0, or 1 for little-endian.</summary>
        public int HighByte;

        /// <summary>Set when a notice has left a hole, or the panel has lost its picture. A mode that can redraw clears it.</summary>
        public bool IsPictureSpoilt;

        public Session(Services services, IHostLinks links)
            : base(services, links)
        {
        }

        public int Word(byte[] data, int at) => (data[at + HighByte] << 8) | data[at + 1 - HighByte];

        /// <summary>Reads a signed 16-bit word.</summary>
        public int Coordinate(byte[] data, int at) => (short)((data[at + HighByte] << 8) | data[at + 1 - HighByte]);

        public int DoubleWord(byte[] data, int at) =>
            (Word(data, at + (2 * HighByte)) << 16) | Word(data, at + 2 - (2 * HighByte));

        public void Reply(int value) => Sender.Send(value);

        public void ReplyWord(int value) => Sender.SendWord(HighByte == 0 ? value : (value << 8) | (byte)(value >> 8));

        public void End() => Activity = null;
    }
}
