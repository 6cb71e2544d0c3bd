using NanoBackpack.Core;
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

        public byte[] Part(int offset, int most)
        {
            int count = most < Length - offset ? most : Length - offset;
            int tailAt = _start + _replacement.Length;
            if (offset + count <= _start || offset >= tailAt)
            {
                return _original.Part(offset < tailAt ? offset : offset - tailAt + _end, count);
            }

            byte[] head = offset < _start ? _original.Part(offset, _start - offset) : new byte[0];
            byte[] tail = offset + count > tailAt ? _original.Part(_end, offset + count - tailAt) : new byte[0];
            byte[] part = ByteArrays.Slice(head, 0, head.Length, count);
            for (int at = head.Length; at < count - tail.Length; at++)
            {
                // A character beyond Latin-1 must not pass for the ASCII one in its low byte.
                char character = _replacement[offset + at - _start];
                part[at] = character > byte.MaxValue ? byte.MaxValue : (byte)character;
            }

            if (tail.Length > 0)
            {
                tail.CopyTo(part, count - tail.Length);
            }

            return part;
        }
    }
}
