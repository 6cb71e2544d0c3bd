namespace NanoBackpack.Links
{
    /// <summary>What the links hand their input to.</summary>
    public interface IReceiver
    {
        /// <summary>False while there is drawing or other work left that needs nothing but time.</summary>
        bool IsCaughtUp { get; }

        /// <summary>Runs commands from the link's input, advancing <see cref="HostLink.Start"/> past what it uses.</summary>
        /// <returns>True if it stopped for want of bytes; false to be called again in the next pass.</returns>
        bool Receive(HostLink link, long now);

        /// <summary>
        /// The stream broke off: drops the half-sent command, if any. <see cref="HostLink.IsOutOfStep"/> tells lost bytes from
        /// silence. If a hold makes it leave some input, it is called again later.
        /// </summary>
        void Abandon(HostLink link);
    }
}
