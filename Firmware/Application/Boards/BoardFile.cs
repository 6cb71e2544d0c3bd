using NanoBackpack.Boards;
using NanoBackpack.Core;

namespace NanoBackpack
{
    /// <summary>Turns a board file into a <see cref="Board"/>. It touches no pin.</summary>
    public static class BoardFile
    {
        // The wiring of boards/devkitc-st7032.ini.
        private const string Default =
            "[host]\nrx=16\ntx=17\n" +
            "[display]\npanel=st7032\nsize=16x2\nsda=21\nscl=22\nbacklight=25\nbacklight_active=low\n" +
            "[outputs]\nmpth_gpio=26,27,32,33\n";

        /// <summary>Reads the file in the board's flash. Without one, the wiring is that of devkitc-st7032.</summary>
        /// <param name="imageText">What the image carries, which replaces the file if it is new. Null leaves the file alone.</param>
        /// <exception cref="BoardFileException">The file is refused.</exception>
        public static Board Load(string imageText = null)
        {
            byte[] taken = imageText == null ? null : BoardStore.TakeImageText(imageText);
            return Parse(taken ?? BoardStore.Read() ?? ByteArrays.FromAscii(Default));
        }

        /// <exception cref="BoardFileException">The file is refused.</exception>
        public static Board Parse(byte[] file) => new BoardReader(file).Board;
    }
}
