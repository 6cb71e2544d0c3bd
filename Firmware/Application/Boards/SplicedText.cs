using System;
using NanoBackpack.Settings;

namespace NanoBackpack
{
    /// <summary>A text with one range replaced. It reads the rest from the original as it is asked for.</summary>
    internal sealed class SplicedText : IContent
    {
        private readonly IContent _original;
        private readonly int _start;
        private readonly int _end;
        private readonly string _replacement;

        public SplicedText(IContent original, int start, int end, string replacement)
        {
            _original = original;
            _start = start;
            _end = end;
            _replacement = replacement;
            Length = original.Length - (end - start) + replacement.Length;
        }

        public int Length { get; }

        private int ReplacementEnd => _start + _replacement.Length;

        public byte[] Part(int offset, int most)
        {
            byte[] part = new byte[most < Length - offset ? most : Length - offset];
            for (int done = 0, count; done < part.Length; done += count)
            {
                // The next run of bytes is followed back through earlier splices to its source. Recursion would take a stack
                // frame and a copy of the part for each of them.
                int at = offset + done;
                count = part.Length - done;
                IContent source = this;
                while (source is SplicedText splice && (at < splice._start || at >= splice.ReplacementEnd))
                {
                    count = at < splice._start && splice._start - at < count ? splice._start - at : count;
                    at += at < splice._start ? 0 : splice._end - splice.ReplacementEnd;
                    source = splice._original;
                }

                if (source is SplicedText replaced)
                {
                    // A character beyond Latin-1 must not pass for the ASCII one in its low byte.
                    char character = replaced._replacement[at - replaced._start];
                    part[done] = character > byte.MaxValue ? byte.MaxValue : (byte)character;
                    count = 1;
                }
                else
                {
                    Array.Copy(source.Part(at, count), 0, part, done, count);
                }
            }

            return part;
        }

        public void Close() => _original.Close();
    }
}
