using System;
using NanoBackpack.Raster;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>
    /// An activity that has the whole screen until the host sends a zero. It then clears the screen, and replies with the
    /// code that started it.
    /// </summary>
    internal abstract class Mode : Activity
    {
        protected readonly Session Session;
        protected readonly Painter Painter;

        // Array.IndexOf takes an object, and boxing allocates.
        private readonly object _boxedZero = (byte)0;
        private int _code;
        private bool _isLeaving;

        protected Mode(Session session, Painter painter)
        {
            Session = session;
            Painter = painter;
            IsPolled = true;
        }

        public void Begin(byte[] data, int at)
        {
            _code = data[at - 1];
            HoldsInput = _isLeaving = false;
            Session.Activity = this;
            Enter();
        }

        /// <summary>Discards input up to the zero that ends the mode.</summary>
        public override int Take(byte[] data, int start, int count)
        {
            int zero = Array.IndexOf(data, _boxedZero, start, count);
            if (zero < 0)
            {
                return count;
            }

            Leave();
            return zero + 1 - start;
        }

        public sealed override bool Poll(long now)
        {
            if (!_isLeaving)
            {
                return Run(now);
            }

            Session.End();
            Session.Reply(_code);
            return true;
        }

        protected abstract void Enter();

        /// <summary>Starts at most one drawing.</summary>
        /// <returns>True if it did work.</returns>
        protected virtual bool Run(long now) => false;

        protected virtual void Leave()
        {
            HoldsInput = _isLeaving = true;
            Painter.Clear(Session.Background);
        }
    }
}
