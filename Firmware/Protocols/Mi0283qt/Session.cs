using NanoBackpack.Core;
using NanoBackpack.Links;
using NanoBackpack.Raster;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>What the commands share: who is speaking and in what byte order, the stored colours, and what is under way.</summary>
    internal sealed class Session
    {
        public readonly Counters Counters;

        /// <summary>Where the present command came from, and its reply goes.</summary>
        public HostLink Speaker;

        /// <summary>Null between commands.</summary>
        public Activity Activity;

        public int Foreground = Rgb565.Black;
        public int Background = Rgb565.White;

        /// <summary>Which byte of a word is the high one: 0, or 1 for little-endian.</summary>
        public int HighByte;

        public Session(Counters counters)
        {
            Counters = counters;
        }

        public int Word(byte[] data, int at) => (data[at + HighByte] << 8) | data[at + 1 - HighByte];

        /// <summary>A word that is negative from 0x8000 up.</summary>
        public int Coordinate(byte[] data, int at) => (short)((data[at + HighByte] << 8) | data[at + 1 - HighByte]);

        public int DoubleWord(byte[] data, int at) =>
            (Word(data, at + (2 * HighByte)) << 16) | Word(data, at + 2 - (2 * HighByte));

        public void Reply(int value) => Speaker.Send(value);

        public void ReplyWord(int value)
        {
            Speaker.Send(HighByte == 0 ? value >> 8 : value);
            Speaker.Send(HighByte == 0 ? value : value >> 8);
        }

        /// <summary>Counts a command that changed nothing, for a bad value or for want of its hardware.</summary>
        public void Reject() => Counters.Rejected++;

        public void End() => Activity = null;
    }
}
