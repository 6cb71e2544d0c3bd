using NanoBackpack.Boards;
using NanoBackpack.Panels.Colour;

namespace NanoBackpack.Tests.Boards
{
    /// <summary>Small board files on one line: a bar ends a line, and a character is a byte.</summary>
    internal static class BoardText
    {
        // Each takes lines 1 to 5 and ends inside [display], so that a test's own text starts on line 6.
        public const string St7032 = "[host]|rx = 16|tx = 17|[display]|panel = st7032|";
        public const string Expander = "[host]|rx = 16|tx = 17|[display]|panel = hd44780-i2c|";
        public const string Hd44780 = "[host]|rx = 16|tx = 17|[display]|panel = hd44780|";
        public const string Colour = "[host]|rx = 16|tx = 17|[display]|panel = ili9341|";

        // The pins that each panel needs. They follow the test's own text.
        public const string I2cPins = "|[display]|sda = 21|scl = 22";
        public const string Hd44780Pins = "|[display]|rs = 14|enable = 18|data = 19, 21, 22, 23";
        public const string SpiPins = "|[display]|clock = 18|mosi = 23|miso = 19|cs = 5|dc = 21";

        public static byte[] Bytes(string text)
        {
            char[] characters = text.ToCharArray();
            byte[] file = new byte[characters.Length];
            for (int at = 0; at < file.Length; at++)
            {
                file[at] = (byte)(characters[at] == '|' ? '\n' : characters[at]);
            }

            return file;
        }

        public static Board Parse(string text) => BoardFile.Parse(Bytes(text));

        public static TftModule ParseTft(string text) => (TftModule)Parse(text).Display;

        public static string Refusal(string text) => Refusal(Bytes(text));

        public static string Refusal(byte[] file)
        {
            try
            {
                BoardFile.Parse(file);
                return "accepted";
            }
            catch (BoardFileException refusal)
            {
                return refusal.Message;
            }
        }

        public static string Listed(int[] pins)
        {
            string list = "";
            foreach (int pin in pins)
            {
                list += (list == "" ? "" : " ") + pin;
            }

            return list;
        }
    }
}
