// Generated from the [Command] attributes. Do not edit it: Firmware/Protocols/README.md says how to write it again.
using NanoBackpack.Core;

namespace NanoBackpack.Protocols.SerLcd
{
    internal sealed partial class SerLcdInstructions
    {
        private Counters _tableCounters;

        partial void AddCommands(CommandTable table)
        {
            _tableCounters = table.Counters;
            table.Open(this, rows: 10, unknownLength: 0);
            table.Run = RunRow;

            // The row, its code or its range of codes, and its length.
            table.Add(1, 1, 0); // clear
            table.AddRange(2, 2, 3, 0); // home
            table.AddRange(3, 4, 7, 0); // entry-mode
            table.AddRange(4, 8, 15, 0); // display-control
            table.AddRange(5, 16, 23, 0); // move-cursor
            table.AddRange(6, 24, 31, 0); // shift-display
            table.AddRange(7, 32, 63, 0); // function-set
            table.AddRange(8, 64, 127, 0); // glyph-address
            table.AddRange(9, 128, 255, 0); // set-cursor
        }

        private void RunRow(int row, byte[] data, int at)
        {
            switch (row)
            {
                case 0: _tableCounters.Unknown++; break;
                case 1: RunInstruction(data, at); break; // clear
                case 2: RunInstruction(data, at); break; // home
                case 3: RunInstruction(data, at); break; // entry-mode
                case 4: RunInstruction(data, at); break; // display-control
                case 5: MoveCursor(data, at); break; // move-cursor
                case 6: RunInstruction(data, at); break; // shift-display
                case 7: break; // function-set
                case 8: RunInstruction(data, at); break; // glyph-address
                case 9: SetCursor(data, at); break; // set-cursor
            }
        }
    }
}
