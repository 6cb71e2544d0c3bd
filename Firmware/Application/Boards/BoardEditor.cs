using System;
using NanoBackpack.Boards;

namespace NanoBackpack
{
    /// <summary>Changes one setting of a board file. Comments stay, and every line keeps its number for error messages.</summary>
    public static class BoardEditor
    {
        /// <summary>Whether the file gives a key, and does not leave it to its default.</summary>
        public static bool Has(byte[] file, string section, string key) => With(file, section, key, null) != file;

        /// <summary>The file with a key replaced, added at the end or, where the value is null, removed.</summary>
        /// <exception cref="BoardFileException">The file is too long.</exception>
        public static byte[] With(byte[] file, string section, string key, string value)
        {
            IniReader ini = new IniReader(file);
            string setting = SettingOf(key, value);
            if (MoveTo(ini, section, key))
            {
                return Splice(ini.Text, ini.Start, ini.End, setting);
            }

            if (value == null)
            {
                return file;
            }

            int end = ini.Text.Length;
            string lineEnd = end == 0 || ini.Text[end - 1] == '\n' ? "" : "\n";
            string header = ini.Section == section ? "" : "[" + section + "]\n";
            return Splice(ini.Text, end, end, lineEnd + header + setting + "\n");
        }

        internal static string SettingOf(string key, string value) => value == null ? "" : key + " = " + value;

        /// <returns>False, at the end of the file, if it lacks the key.</returns>
        internal static bool MoveTo(IniReader ini, string section, string key)
        {
            while (ini.Next())
            {
                if (ini.Section == section && ini.Key == key)
                {
                    return true;
                }
            }

            return false;
        }

        private static byte[] Splice(byte[] text, int start, int end, string replacement)
        {
            char[] characters = replacement.ToCharArray();
            byte[] spliced = new byte[text.Length - (end - start) + characters.Length];
            Array.Copy(text, 0, spliced, 0, start);
            Array.Copy(text, end, spliced, start + characters.Length, text.Length - end);
            for (int at = 0; at < characters.Length; at++)
            {
                // A character beyond Latin-1 must not pass for the ASCII one in its low byte.
                spliced[start + at] = characters[at] > byte.MaxValue ? byte.MaxValue : (byte)characters[at];
            }

            return spliced;
        }
    }
}
