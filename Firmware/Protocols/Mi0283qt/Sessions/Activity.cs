namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>
    /// What a command goes on doing after its arguments: taking data, running a mode, or waiting. No other command runs
    /// until it calls <see cref="Session.End"/>. Its members are called only while the painter is free.
    /// </summary>
    internal abstract class Activity
    {
        /// <summary>While set, input is left queued, and <see cref="Take"/> is not called.</summary>
        public bool HoldsInput;

        /// <summary>While set, <see cref="Poll"/> is called in each pass.</summary>
        public bool IsPolled;

        /// <summary>If set, the host's silence ends the activity.</summary>
        public bool TimesOut;

        /// <summary>Takes some of the bytes that have arrived, starting at most one drawing.</summary>
        /// <returns>How many it used. 0 means that more must arrive first.</returns>
        public virtual int Take(byte[] data, int start, int count) => 0;

        /// <summary>Starts at most one drawing.</summary>
        /// <returns>True if it did work.</returns>
        public virtual bool Poll(long now) => false;

        /// <summary>Called when silence has ended it. Unlike the other members, it may be called while the painter is busy.</summary>
        public virtual void OnTimeOut()
        {
        }
    }
}
