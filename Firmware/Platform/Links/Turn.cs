using NanoBackpack.Core;

namespace NanoBackpack.Links
{
    /// <summary>
    /// How long a parser may run in one pass. A receiver begins the turn, and <see cref="HostLink.CheckTime"/> ends it.
    /// </summary>
    public static class Turn
    {
        /// <summary>No pass may take over 25 ms. After this, a parser may overrun by 12 ms, or else a slice may be drawn.</summary>
        public const long UsualLength = 12 * Time.Millisecond;

        /// <summary>On a screen of over four rows, a clear, a scroll and the start of a frame take longer, and so does the overrun.</summary>
        public const long TallScreenLength = 8 * Time.Millisecond;

        /// <summary>So many bytes, however dear, fit the overrun. See <see cref="HostLink.CheckInterval"/>.</summary>
        public const int UsualCheckInterval = 31;

        /// <summary>This leaves room for a command that saves all of a tall screen.</summary>
        public const int TallScreenCheckInterval = 15;

        /// <summary>Counts from the start of the pass, or from the end of a slow read.</summary>
        public static void Begin(HostLink link, long now, long length) =>
            link.TurnEndsAt = (now > link.SlowReadEndedAt ? now : link.SlowReadEndedAt) + length;
    }
}
