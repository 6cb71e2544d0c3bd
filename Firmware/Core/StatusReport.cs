using NanoBackpack.Links;

namespace NanoBackpack.Core
{
    /// <summary>What the board tells its owner about itself.</summary>
    public static class StatusReport
    {
        public const string ProductName = "nanoBackpack";

        /// <summary>What a host must use to be understood.</summary>
        public static string Connection(Services services, IHostLinks links) =>
            services.Board.Host.ProtocolName + " " + links.Baud.ToString() + " baud";

        public static string[] Lines(Services services, IHostLinks links)
        {
            Counters counters = services.Counters;
            return new string[]
            {
                services.Board.Host.ProtocolName,
                links.Baud.ToString() + " baud",
                "I2C 0x" + links.I2cAddress.ToString("X2") + (links.I2c == null ? " off" : string.Empty),
                "overflows " + counters.Overflows.ToString(),
                "unknown " + counters.Unknown.ToString(),
                "rejected " + counters.Rejected.ToString(),
                "abandoned " + counters.Abandoned.ToString(),
                "bus errors " + counters.BusErrors.ToString(),
                "saves " + counters.Saves.ToString(),
                "flash errors " + counters.FlashErrors.ToString(),
                "faults " + counters.Faults.ToString(),
            };
        }
    }
}
