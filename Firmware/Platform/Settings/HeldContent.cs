using NanoBackpack.Core;

namespace NanoBackpack.Settings
{
    /// <summary>Content that is in the heap already.</summary>
    public sealed class HeldContent : IContent
    {
        private readonly byte[] _bytes;

        public HeldContent(byte[] bytes)
        {
            _bytes = bytes;
        }

        public int Length => _bytes.Length;

        public byte[] Part(int offset, int most) => ByteArrays.Slice(_bytes, offset, most < Length - offset ? most : Length - offset);
    }
}
