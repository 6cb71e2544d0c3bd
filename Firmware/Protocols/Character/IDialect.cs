using NanoBackpack.Links;

namespace NanoBackpack.Protocols.Character
{
    /// <summary>A text protocol.</summary>
    public interface IDialect
    {
        CommandTable[] Tables { get; }

        /// <summary>Puts the saved settings into effect, and shows the splash or start-up screen.</summary>
        void PowerUp(long now);

        /// <inheritdoc cref="Core.IDevice.Receive"/>
        bool Receive(HostLink link);

        /// <inheritdoc cref="Core.IDevice.Abandon"/>
        void Abandon(HostLink link);

        /// <summary>Serves inputs and timers, as often as it has asked of <see cref="Terminal.PollEvery"/>.</summary>
        void Poll(long now);
    }
}
