using System;
using NanoBackpack.Boards;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Protocols.MatrixOrbital;
using NanoBackpack.Protocols.Mpth;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Auto
{
    /// <summary>
    /// Tells, without running it, whether a dialect would accept a command on the widest screen. A test holds these
    /// ranges to those of the handlers.
    /// </summary>
    internal static class ValidCommands
    {
        public const int None = -1;

        /// <param name="dialect">MPTH or legacy Matrix Orbital.</param>
        /// <param name="data">The input.</param>
        /// <param name="at">Where the command would start.</param>
        /// <param name="end">The end of what has arrived.</param>
        /// <param name="mayBeText">
        /// Takes a prefix before a tab or a line's end for text. Many UTF-8 characters end in the MPTH's prefix, and those
        /// control characters are among its codes.
        /// </param>
        /// <param name="rows">The most rows that the screen can have.</param>
        /// <returns>Where a valid command ends, or <see cref="None"/>; above <paramref name="end"/> if it is too soon to say.</returns>
        public static int EndOf(PrefixDialect dialect, byte[] data, int at, int end, bool mayBeText, int rows)
        {
            CommandTable table = dialect.Tables[0];
            if (data[at] != table.Prefix)
            {
                return None;
            }

            if (at + 1 == end)
            {
                return end + 1;
            }

            int code = data[at + 1];
            if (table.RowOf[code] == CommandTable.UnknownRow || (mayBeText && code is '\t' or '\n' or '\f' or '\r'))
            {
                return None;
            }

            int arguments = at + 2;
            int commandEnd = dialect.EndOfCommand(data, at, end);
            return commandEnd > end
                || commandEnd == arguments
                || (dialect is MpthDialect ? MpthAccepts(code, data[arguments], rows) : MatrixOrbitalAccepts(code, data, arguments, rows))
                ? commandEnd
                : None;
        }

        private static bool MpthAccepts(int code, int value, int rows) => code switch
        {
            5 => Hd44780Interpreter.IsInstruction(value),
            6 => value <= 6, // baud
            7 => value <= 3, // size
            8 => value < rows * TextFrame.MaxColumns, // move-cursor
            10 => value <= MpthSettings.CustomSplash,
            12 => value <= 254, // i2c-address
            14 or 17 or 19 or 20 => value <= 1, // switches
            _ => true,
        };

        private static bool MatrixOrbitalAccepts(int code, byte[] data, int at, int rows)
        {
            int first = data[at];
            return code switch
            {
                35 => IsColumn(first) && IsColumn(first + 2) && data[at + 1] <= 9, // large-digit
                51 => first % 2 == 0, // i2c-address
                57 => BaudCodes.RateOf(first) != 0,
                61 => IsColumn(first), // vertical-bar
                71 => IsColumn(first) && IsRow(data[at + 1], rows), // set-cursor
                78 or 194 => first < TextFrame.GlyphSlots,
                86 or 87 or 192 or 193 or 195 => first >= 1 && first <= OutputWiring.MaxOutputs,
                89 => first <= 3, // vfd-brightness
                90 => first <= 2 && data[at + 1] <= 3, // led
                111 => first <= rows && IsColumn(data[at + 1]) && data[at + 2] <= 9, // medium-digit
                124 => IsColumn(first) && IsRow(data[at + 1], rows) && data[at + 2] <= 1, // horizontal-bar
                126 or 147 or 160 => first <= 1, // switches
                164 => LinkCommands.BaudOfDivisor(data, at) != 0,
                200 => first == 1 || first == 2, // one-wire
                SecurityCommands.LockCode or SecurityCommands.SaveLockCode => SecurityCommands.HasKey(data, at),
                253 => BitConverter.ToInt32(data, at) == MatrixOrbitalDialect.ResetKey,
                _ => true,
            };
        }

        private static bool IsColumn(int column) => column >= 1 && column <= TextFrame.MaxColumns;

        private static bool IsRow(int row, int rows) => row >= 1 && row <= rows;
    }
}
