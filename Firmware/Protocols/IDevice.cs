using NanoBackpack.Links;

namespace NanoBackpack.Protocols
{
    /// <summary>The device that the host believes it is talking to: a protocol, with its screen and inputs.</summary>
    public interface IDevice : IReceiver, IMenuScreen
    {
        /// <summary>Every command table in use, for tools that document or trace them.</summary>
        CommandTable[] Tables { get; }

        /// <summary>Does one short slice of drawing, and serves inputs and timers.</summary>
        /// <returns>True if it did work, so that more may follow at once.</returns>
        bool Poll(long now);

        /// <summary>Shows the owner a few short lines of ASCII, lit, whatever the host has set.</summary>
        void ShowNotice(string[] lines);

        void HideNotice();
    }
}
