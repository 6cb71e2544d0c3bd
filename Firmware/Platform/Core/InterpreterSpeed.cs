namespace NanoBackpack.Core
{
    /// <summary>How fast this chip interprets, which is known only to within a factor of five until it runs.</summary>
    public static class InterpreterSpeed
    {
        private const int Rounds = 200;

        // What the rounds take at the speed that the firmware's times are chosen for, in microseconds.
        private const long UsualTime = 1450;

        private const int Tries = 3;

        /// <summary>
        /// Lengthens a time for work on a slower interpreter, up to twice. What a pass costs besides that work grows likewise,
        /// and would otherwise take an ever larger share.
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
