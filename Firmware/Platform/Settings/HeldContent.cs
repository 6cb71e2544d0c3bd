using NanoBackpack.Core;

namespace NanoBackpack.Settings
{
    /// <summary>Content that is in the heap already: an array from some offset on.</summary>
    public sealed class HeldContent : IContent
    {
        private readonly byte[] _bytes;
        private readonly int _start;

        public HeldContent(byte[] bytes, int start = 0)
        {
            _bytes = bytes;
            _start = start;
        }

        public int Length => _bytes.Length - _start;

        public byte[] Part(int offset, int most) =>
            ByteArrays.Slice(_bytes, _start + offset, most < Length - offset ? most : Length - offset);

        public void Close()
        {
        }
    }
}
