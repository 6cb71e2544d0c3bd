using System.IO;

namespace NanoBackpack.Boards
{
    /// <summary>Turns a board file into a <see cref="Board"/>. It touches no pin.</summary>
    public static class BoardFile
    {
        /// <summary>Where the file lies in the board's flash.</summary>
        public const string Path = "I:\\board.ini";

        public const int MaxBytes = 16 * 1024;

        // The wiring of boards/devkitc-st7032.ini.
        private const string Default =
            "[host]\nrx=16\ntx=17\n" +
            "[display]\npanel=st7032\nsda=21\nscl=22\nbacklight=25\nbacklight_active=low\n" +
            "[outputs]\nmpth_gpio=26,27,32,33\n";

        /// <summary>Reads the file in the board's flash. Without one, the wiring is that of devkitc-st7032.</summary>
        /// <exception cref="BoardFileException">The file is refused.</exception>
        public static Board Load()
        {
            if (!File.Exists(Path))
            {
                return Parse(DefaultFile());
            }

            using (FileStream file = File.OpenRead(Path))
            {
                CheckLength(file.Length);
            }

            return Parse(File.ReadAllBytes(Path));
        }

        /// <exception cref="BoardFileException">The file is refused.</exception>
        public static Board Parse(byte[] file) => new BoardReader(file).Board;

        /// <summary>Refuses a file by its length alone, so that one too big for the heap need not be read.</summary>
        public static void CheckLength(long length)
        {
            if (length > MaxBytes)
            {
                throw new BoardFileException(1, "the file is over 16 KB, too big for a board file");
            }
        }

        private static byte[] DefaultFile()
        {
            char[] text = Default.ToCharArray();
            byte[] file = new byte[text.Length];
            for (int at = 0; at < text.Length; at++)
            {
                file[at] = (byte)text[at];
            }

            return file;
        }
    }
}
