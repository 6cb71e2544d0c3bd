namespace NanoBackpack.Inputs
{
    /// <summary>Passes on a set of bits once it has held still for long enough.</summary>
    public sealed class Debouncer
    {
        public long SettleTime;

        /// <summary>The last value that was stable for long enough.</summary>
        public int Value;

        private int _candidate;
        private long _candidateSince;

        /// <summary>Takes a value as settled, reporting no change.</summary>
        public void Reset(int value)
        {
            Value = value;
            _candidate = value;
        }

        /// <returns>The bits of <see cref="Value"/> that have just changed.</returns>
        public int Sample(int raw, long now)
        {
            if (raw != _candidate)
            {
                _candidate = raw;
                _candidateSince = now;
            }

            if (raw == Value || now - _candidateSince < SettleTime)
            {
                return 0;
            }

            int changed = raw ^ Value;
            Value = raw;
            return changed;
        }
    }
}
