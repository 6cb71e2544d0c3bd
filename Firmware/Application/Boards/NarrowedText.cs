using NanoBackpack.Boards;
using NanoBackpack.Settings;

namespace NanoBackpack
{
    /// <summary>A UTF-16 file with one byte a character, as <see cref="IniReader"/> sees it.</summary>
    internal sealed class NarrowedText : IContent
    {
        private readonly IContent _file;
        private readonly int _highByte;

        // Where the text starts, after any byte-order mark.
        private readonly int _start;

        private NarrowedText(IContent file, int highByte, int start)
        {
            _file = file;
            _highByte = highByte;
            _start = start;
        }

        public int Length => (_file.Length - _start) / 2;

        /// <summary>Any file but a UTF-16 one is returned as it is.</summary>
        public static IContent Of(IContent file)
        {
            byte[] first = file.Part(0, 2);
            int high = TextBytes.HighByteOf(first);
            return high < 0 ? file : new NarrowedText(file, high, first[high] == 0 ? 0 : 2);
        }

        public byte[] Part(int offset, int most) => TextBytes.Narrow(_file.Part(_start + (2 * offset), 2 * most), _highByte, 0);

        public void Close() => _file.Close();
    }
}
