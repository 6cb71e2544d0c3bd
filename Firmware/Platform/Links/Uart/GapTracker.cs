using NanoBackpack.Core;

namespace NanoBackpack.Links
{
    /// <summary>
    /// Marks where the stream in a UART's buffer is broken: by lost bytes, by a long silence, or by the first pause after a
    /// loss. It holds one break. A later one takes its place, and the bytes between the two are skipped.
    /// </summary>
    internal sealed class GapTracker
    {
        public const int NoBreak = int.MaxValue;

        /// <summary>A host that is quiet for this long is taken to be between two commands.</summary>
        public const long Pause = 50 * Time.Millisecond;

        /// <summary>The unread bytes that come before the break.</summary>
        public int BytesBeforeBreak = NoBreak;

        /// <summary>The unread bytes between the break and the place where the stream resumes.</summary>
        public int BytesToSkip;

        /// <summary>Whether the stream may resume in the middle of a command.</summary>
        public bool ResumesOutOfStep;

        /// <summary>How many of the next bytes to arrive are garbage, unless a pause comes first.</summary>
        public int GarbageToCome;

        // For a receiver that takes short pauses, the pause that is needed halves each second, down to 6 ms, so that the host's
        // longest pauses are found first. A host that polls the touch screen never waits more than 10 ms.
        private const int MostHalvings = 3;

        private long _lostAt;

        // When the UART last handed over bytes, or lost some.
        private long _heardAt;

        /// <summary>Notes that bytes were lost after those now unread.</summary>
        public void MarkLoss(int unread, long now)
        {
            Mark(unread, resumesOutOfStep: true);
            _lostAt = _heardAt = now;
        }

        /// <summary>Notes that a command starts after the bytes now unread.</summary>
        public void MarkPause(int unread)
        {
            Mark(unread, resumesOutOfStep: false);
            GarbageToCome = 0;
        }

        /// <summary>Notes that the host was silent until now because it was told to be, which may be in the middle of a command.</summary>
        public void ForgetPause(long now) => _heardAt = now;

        /// <summary>Looks for a pause before bytes that have arrived since a loss.</summary>
        /// <param name="unread">The bytes that were in the buffer before them.</param>
        /// <param name="arrived">How many they are.</param>
        /// <param name="startedAt">The earliest that the host can have started to send them.</param>
        /// <param name="takesShortPauses">See <see cref="HostLink.TakesShortPauses"/>.</param>
        /// <param name="now">When they were found.</param>
        public void NoteArrival(int unread, int arrived, long startedAt, bool takesShortPauses, long now)
        {
            long halvings = takesShortPauses ? (now - _lostAt) / Time.Second : 0;
            if (startedAt - _heardAt >= Pause >> (halvings < MostHalvings ? (int)halvings : MostHalvings))
            {
                MarkPause(unread);
            }
            else if (GarbageToCome > 0)
            {
                int garbage = arrived < GarbageToCome ? arrived : GarbageToCome;
                GarbageToCome -= garbage;
                BytesBeforeBreak = 0;
                Mark(unread + garbage, resumesOutOfStep: true);
            }

            _heardAt = now;
        }

        /// <summary>Forgets the break, once it has been passed.</summary>
        public void Clear()
        {
            GarbageToCome = ResumesOutOfStep ? GarbageToCome : 0;
            BytesBeforeBreak = NoBreak;
            ResumesOutOfStep = false;
        }

        private void Mark(int unread, bool resumesOutOfStep)
        {
            if (BytesBeforeBreak == NoBreak)
            {
                BytesBeforeBreak = unread;
            }

            BytesToSkip = unread - BytesBeforeBreak;
            ResumesOutOfStep = resumesOutOfStep;
        }
    }
}
