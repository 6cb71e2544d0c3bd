namespace NanoBackpack.Protocols.Vt100
{
    /// <summary>Recognises a terminal's host by its control sequences, for "Find my host".</summary>
    internal static class Vt100Spotter
    {
        private const int Escape = 27;

        /// <inheritdoc cref="CommandSpotter"/>
        public static int Spot(byte[] data, int at)
        {
            if (data[at] != Escape || data[at + 1] != '[')
            {
                return (char)data[at] is '\b' or '\t' or '\n' or '\r' ? 1 : 0;
            }

            int length = 2;
            while (length < ProtocolRow.SpotterReach - 1 && (char)data[at + length] is (>= '0' and <= '9') or ';' or '?')
            {
                length++;
            }

            return (data[at + length] | ' ') is >= 'a' and <= 'z' ? length + 1 : 0;
        }
    }
}
