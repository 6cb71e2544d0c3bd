using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Settings;

namespace NanoBackpack
{
    /// <summary>
    /// Changes one setting of a board file. Comments stay and every line keeps its number, so an error still names the right
    /// line.
    /// </summary>
    public static class BoardEditor
    {
        // The file is searched this much at a time, which is more than the longest setting.
        private const int WindowLength = 256;

        /// <summary>Whether the file gives a key, and does not leave it to its default.</summary>
        public static bool Has(byte[] file, string section, string key) => With(file, section, key, null) != file;

        /// <summary>The file with a key replaced, added at the end or, where the value is null, removed.</summary>
        /// <exception cref="BoardFileException">The file is too long.</exception>
        public static byte[] With(byte[] file, string section, string key, string value)
        {
            HeldContent original = new HeldContent(file);
            IContent edited = With(original, section, key, value);
            return edited == original ? file : edited.Part(0, edited.Length);
        }

        /// <summary>Makes the same edit without holding the file, which must stay as it is while the result is read.</summary>
        /// <exception cref="BoardFileException">The file is too long.</exception>
        public static IContent With(IContent file, string section, string key, string value)
        {
            IniReader.CheckLength(file.Length);
            IContent text = NarrowedText.Of(file);
            string setting = value == null ? "" : key + " = " + value;
            string current = null;
            int end = text.Length;
            for (int at = 0; at < end;)
            {
                byte[] lines = LinesAt(text, at, out int next);
                IniReader ini = new IniReader(lines, current);
                while (ini.Next())
                {
                    if (ini.Section == section && ini.Key == key)
                    {
                        return new SplicedText(text, at + ini.Start, at + ini.End, setting);
                    }
                }

                current = ini.Section;
                at = next;
            }

            if (value == null)
            {
                return file;
            }

            string lineEnd = end == 0 || text.Part(end - 1, 1)[0] == '\n' ? "" : "\n";
            string header = current == section ? "" : "[" + section + "]\n";
            return new SplicedText(text, end, end, lineEnd + header + setting + "\n");
        }

        /// <summary>Reads the whole lines that fit the window. Of a longer line it reads the start: the rest is comment.</summary>
        private static byte[] LinesAt(IContent text, int at, out int next)
        {
            byte[] window = text.Part(at, WindowLength);
            int count = WholeLength(window);
            next = at + count;
            if (count > 0)
            {
                return ByteArrays.Slice(window, 0, count);
            }

            // Indentation may be of any length, so it is passed over before the line is read.
            while (count < window.Length && window[count] is > 0 and <= (byte)' ')
            {
                count++;
            }

            next = count > 0 ? at + count : EndOfLine(text, at + WindowLength);
            return count > 0 ? new byte[0] : window;
        }

        // The length up to the last line end, or all of a window that the text does not fill.
        private static int WholeLength(byte[] window)
        {
            int count = window.Length;
            while (window.Length == WindowLength && count > 0 && !IsLineEnd(window[count - 1]))
            {
                count--;
            }

            return count;
        }

        private static int EndOfLine(IContent text, int at)
        {
            while (true)
            {
                byte[] window = text.Part(at, WindowLength);
                int count = 0;
                while (count < window.Length && !IsLineEnd(window[count]))
                {
                    count++;
                }

                at += count;
                if (count < WindowLength)
                {
                    return at;
                }
            }
        }

        private static bool IsLineEnd(byte code) => code is (byte)'\n' or (byte)'\r';
    }
}
