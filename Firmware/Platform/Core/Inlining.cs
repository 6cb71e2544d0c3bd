using System;
using System.Diagnostics;

namespace NanoBackpack.Core
{
    /// <summary>
    /// Turns off nanoCLR's inlining, for every assembly. An inlined call leaves one stack slot unwritten
    /// (<c>CLR_RT_StackFrame::PushInline</c>), and a collection during the call follows whatever stale pointer is in it.
    /// That changes a bit of some other object, or crashes the chip.
    /// </summary>
    /// <remarks>
    /// The published runtimes have no switch for it. But each inlined call borrows a buffer from a fixed pool, and becomes an
    /// ordinary call if the pool is empty. The runtime never gets the buffer back from a call that throws out of an exception
    /// filter (<c>CLR_RT_Thread::ProcessException_Phase2</c>), so this class empties the pool that way.
    /// </remarks>
    internal sealed class Inlining
    {
        // An ESP32 has 64 buffers, and no runtime has more than this.
        private const int MostBuffers = 128;

        private readonly Exception _thrown;

        // nanoCLR runs every static constructor at start-up, so this covers the firmware, its tests and its benchmarks.
        static Inlining()
        {
            // A debugger would stop to report each throw.
            if (Debugger.IsAttached)
            {
                return;
            }

            try
            {
                // Each throw of an Exception prints a stack trace on the USB port, where a host may be listening. A plain object
                // prints nothing. C# cannot throw one, but nanoCLR's reflection passes it without checking its type.
                typeof(Inlining).GetMethod(nameof(EmptyThePool)).Invoke(null, new[] { new object() });
            }
            catch
            {
                // A runtime that checks the type must still start. InliningTests then fails on it.
            }
        }

        private Inlining(Exception thrown) => _thrown = thrown;

        public static void EmptyThePool(Exception thrown)
        {
            Inlining inlining = new Inlining(thrown);
            for (int buffer = 0; buffer < MostBuffers; buffer++)
            {
                try
                {
                    LoseOneBuffer(inlining);
                }
                catch
                {
                    // A filter that throws counts as false, so every throw ends here.
                }
            }
        }

        // This method must have no other handler, or nanoCLR would run it inside the filter. It also needs its argument,
        // because nanoCLR copies the arguments of the abandoned call over its own.
        private static void LoseOneBuffer(Inlining inlining)
        {
            try
            {
                throw inlining._thrown;
            }
            catch when (inlining.ThrowWhileInlined())
            {
            }
        }

        // Only a small instance method with no attributes is inlined.
        private bool ThrowWhileInlined() => throw _thrown;
    }
}
