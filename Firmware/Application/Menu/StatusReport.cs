using NanoBackpack.Core;
using NanoBackpack.Links;

namespace NanoBackpack.Menu
{
    /// <summary>What the board tells its owner about itself.</summary>
    internal static class StatusReport
    {
        public static string[] Lines(Services services, IHostLinks links)
        {
            Counters counters = services.Counters;
            string[] lines =
            {
                services.ChosenProtocol ?? services.Board.Host.Protocol,
                links.Baud.ToString() + (services.Board.Host.IsUsb ? " baud USB" : " baud"),
                "I2C 0x" + links.I2cAddress.ToString("X2") + (links.Find(LinkKind.I2c) == null ? " off" : string.Empty),

                // The MPTH's and Matrix Orbital's commands and manuals give the address in this form.
                "8-bit 0x" + (links.I2cAddress << 1).ToString("X2"),
                "overflows " + counters.Overflows.ToString(),
                "unknown " + counters.Unknown.ToString(),
                "rejected " + counters.Rejected.ToString(),
                "abandoned " + counters.Abandoned.ToString(),
                "bad frames " + counters.BadFrames.ToString(),
                "bus errors " + counters.BusErrors.ToString(),
                "saves " + counters.Saves.ToString(),
                "flash errors " + counters.FlashErrors.ToString(),
                "faults " + counters.Faults.ToString(),
            };
            if (services.ChosenProtocol == null)
            {
                return lines;
            }

            string[] headed = new string[1 + lines.Length];
            headed[0] = services.Board.Host.Protocol + " chose";
            lines.CopyTo(headed, 1);
            return headed;
        }
    }
}
