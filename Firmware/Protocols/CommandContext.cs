using NanoBackpack.Core;
using NanoBackpack.Links;

namespace NanoBackpack.Protocols
{
    /// <summary>What the commands of any protocol have to hand: the links, and a way to refuse a command.</summary>
    public abstract class CommandContext
    {
        public readonly Services Services;
        public readonly IHostLinks Links;

        /// <summary>The link that the present command came from, or the last one did. At first, the serial link.</summary>
        public HostLink Sender;

        protected CommandContext(Services services, IHostLinks links)
        {
            Services = services;
            Links = links;
            Sender = links.Serial;
        }

        /// <summary>What a host must use to be understood, for the splash.</summary>
        public string Connection => Services.Board.Host.Protocol + " " + Links.Baud.ToString() + " baud";

        /// <summary>Counts a command that was refused, and so changed nothing. Give its <see cref="Reason"/> first.</summary>
        public void Reject() => Services.Counters.Rejected++;

        /// <summary>Rejects the command unless a value is within its range. Name the value in <see cref="ChecksAttribute"/>.</summary>
        public bool Accepts(int value, int lowest, int highest)
        {
            if (value >= lowest && value <= highest)
            {
                return true;
            }

            Reason.IfOutside(null, value, lowest, highest);
            Reject();
            return false;
        }
    }
}
