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
            Trial trial = BoardUpdate.Resume(out bool hasGoneBack);
            byte[] taken = imageText == null ? null : BoardStore.TakeImageText(imageText);
            Board own = Parse(taken ?? BoardStore.Read() ?? ByteArrays.FromAscii(Default));
            own.RefusedUpdate = hasGoneBack ? "the start with the new files did not finish, or was not confirmed" : null;
            return taken != null || trial == Trial.None ? own : StagedInPlaceOf(own, trial);
        }

        /// <exception cref="BoardFileException">The file is refused.</exception>
        public static Board Parse(byte[] file) => new BoardReader(file).Board;

        // A staged file is validated at start-up, and not as it arrives, because parsing takes more heap than a running board can
        // spare.
        private static Board StagedInPlaceOf(Board own, Trial trial)
        {
            const string Path = BoardStore.Path + BoardUpdate.Staged;
            byte[] file = File.Exists(Path) ? File.ReadAllBytes(Path) : null;
            own.RefusedUpdate = file == null ? null : BoardUpdate.Check(file, own);
            if (own.RefusedUpdate != null)
            {
                BoardUpdate.Discard();
                return own;
            }

            Board board = file == null ? own : Parse(file);
            board.Trial = trial;
            return board;
        }
    }
}
