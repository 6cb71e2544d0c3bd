using NanoBackpack.Links;
using NanoBackpack.Protocols;

namespace NanoBackpack.Core
{
    /// <summary>The device that the host believes it is talking to: a protocol, with its screen and inputs.</summary>
    public interface IDevice
    {
        /// <summary>Every command table in use, for tools that document or trace them.</summary>
        CommandTable[] Tables { get; }

        /// <summary>False while there is drawing or other work left that needs nothing but time.</summary>
        bool IsCaughtUp { get; }

        /// <summary>Runs commands from the link's input, advancing <see cref="HostLink.Start"/> past what it uses.</summary>
        /// <returns>True if it stopped for want of bytes; false to be called again in the next pass.</returns>
        bool Receive(HostLink link, long now);

        /// <summary>The stream broke off, by silence or by overflow: drops the half-sent command, if any.</summary>
        void Abandon(HostLink link);

        /// <summary>Does one short slice of drawing, and serves inputs and timers.</summary>
        /// <returns>True if it did work, so that more may follow at once.</returns>
        bool Poll(long now);

        /// <summary>Shows the owner a few short lines of ASCII, lit, whatever the host has set.</summary>
        void ShowNotice(string[] lines);

        void HideNotice();
    }
}
