namespace NanoBackpack.Core
{
    /// <summary>How fast this chip interprets, which is known only to within a factor of five until it runs.</summary>
    public static class InterpreterSpeed
    {
        private const int Rounds = 200;

        // The timing loop takes this many microseconds at the speed that the firmware's time limits assume.
        private const long UsualTime = 1450;

        private const int Tries = 3;

        /// <summary>
        /// Lengthens a time slice on a slower interpreter, up to twice. The fixed cost of each pass grows too, and would
        /// otherwise take an ever larger share.
        /// </summary>
        public static long Stretch(long time, IClock clock)
        {
            // The quickest try counts, since another task may interrupt any one.
            long quickest = 2 * UsualTime;
            for (int attempt = 0; attempt < Tries; attempt++)
            {
                long start = clock.Now();
                for (int round = 0; round < Rounds; round++)
                {
                }

                long taken = clock.Now() - start;
                quickest = taken < quickest ? taken : quickest;
            }

            return quickest > UsualTime ? time * quickest / UsualTime : time;
        }
    }
}
