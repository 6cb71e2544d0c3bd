using System.IO;
using NanoBackpack.Boards;
using NanoBackpack.Core;

namespace NanoBackpack
{
    /// <summary>Turns a board file into a <see cref="Board"/>. It touches no pin.</summary>
    public static class BoardFile
    {
        // The wiring of boards/devkitc-st7032.ini.
        internal const string Default =
            "[host]\nrx=16\ntx=17\n" +
            "[display]\npanel=st7032\nsize=16x2\nsda=21\nscl=22\nbacklight=25\nbacklight_active=low\n" +
            "[outputs]\nmpth_gpio=26,27,32,33\n";

        /// <summary>
        /// Reads the file in the board's flash, or the one that a <see cref="BoardUpdate"/> has staged. Without either, the wiring is
        /// that of devkitc-st7032.
        /// </summary>
        /// <param name="imageText">What the image carries, which replaces the file if it is new. Null leaves the file alone.</param>
        /// <exception cref="BoardFileException">The file is refused.</exception>
        public static Board Load(string imageText = null)
        {
            const string StagedPath = BoardStore.Path + BoardUpdate.Staged;
            Trial trial = BoardUpdate.Resume();
            byte[] taken = imageText == null ? null : BoardStore.TakeImageText(imageText);
            byte[] staged = taken == null && trial != Trial.None && File.Exists(StagedPath) ? File.ReadAllBytes(StagedPath) : null;
            Board board = Parse(taken ?? staged ?? BoardStore.Read() ?? ByteArrays.FromAscii(Default));
            board.Trial = taken == null ? trial : Trial.None;
            return board;
        }

        /// <exception cref="BoardFileException">The file is refused.</exception>
        public static Board Parse(byte[] file) => new BoardReader(file).Board;
    }
}
