using NanoBackpack.Protocols.Character;

namespace NanoBackpack.Protocols.Newhaven
{
    /// <summary>What the hosts of a Newhaven display send, for "Find my host".</summary>
    internal static class NewhavenSpotter
    {
        private const int Prefix = 0xFE;
        private const int SetCursor = 0x45;
        private const int Home = 0x46;
        private const int Clear = 0x51;
        private const int LastAddress = 0x67;

        /// <inheritdoc cref="CommandSpotter"/>
        public static int Spot(byte[] data, int at) => data[at] != Prefix ? GlyphSpotter.SpotCode(data[at]) : data[at + 1] switch
        {
            SetCursor => data[at + 2] <= LastAddress ? 3 : 0,
            Home or Clear => 2,
            _ => 0,
        };
    }
}
