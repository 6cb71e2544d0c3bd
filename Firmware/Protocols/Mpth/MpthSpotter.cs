using NanoBackpack.Protocols.Character;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Mpth
{
    /// <summary>What the hosts of an MPTH send, for "Find my host".</summary>
    internal static class MpthSpotter
    {
        private const int Prefix = 128;
        private const int Backlight = 1;
        private const int PassThrough = 5;
        private const int MoveCursor = 8;
        private const int Length = 3;

        /// <inheritdoc cref="CommandSpotter"/>
        /// <remarks>The prefix is the commonest byte in garbage, so only the three usual commands count.</remarks>
        public static int Spot(byte[] data, int at) => data[at] != Prefix ? GlyphSpotter.SpotCode(data[at]) : data[at + 1] switch
        {
            MoveCursor => data[at + 2] < TextFrame.LcdRows * TextFrame.MaxColumns ? Length : 0,
            Backlight or PassThrough => data[at + 3] is Prefix or <= (byte)'~' ? Length : 0,
            _ => 0,
        };
    }
}
