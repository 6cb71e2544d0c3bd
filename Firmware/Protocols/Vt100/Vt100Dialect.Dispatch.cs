// Generated from the [Command] attributes. Do not edit it: Firmware/Protocols/README.md says how to write it again.
using NanoBackpack.Core;

namespace NanoBackpack.Protocols.Vt100
{
    public sealed partial class Vt100Dialect
    {
        private Counters _tableCounters;

        partial void AddCommands(CommandTable table)
        {
            _tableCounters = table.Counters;
            table.Open(this, rows: 10, unknownLength: 0);
            table.Run = RunRow;
            table.Measure = MeasureRow;

            // The row, its code or its range of codes, and its length.
            table.AddRange(1, 0, 6, 0); // ignored
            table.Add(2, 7, 0); // bell
            table.Add(3, 8, 0); // cursor-left
            table.AddRange(4, 11, 12, 0); // line-feed
            table.AddRange(5, 14, 15, 0); // shift
            table.AddRange(6, 16, 26, 0); // ignored
            table.Add(7, 27, CommandTable.Measured); // escape
            table.AddRange(8, 28, 31, 0); // ignored
            table.Add(9, 127, 0); // ignored
        }

        private void RunRow(int row, byte[] data, int at)
        {
            switch (row)
            {
                case 0: _tableCounters.Unknown++; break;
                case 1: break; // ignored
                case 2: Ring(); break; // bell
                case 3: CursorLeft(); break; // cursor-left
                case 4: LineFeed(); break; // line-feed
                case 5: Shift(data, at); break; // shift
                case 6: break; // ignored
                case 7: Escape(data, at); break; // escape
                case 8: break; // ignored
                case 9: break; // ignored
            }
        }

        private int MeasureRow(int row, byte[] data, int at, int available) => row switch
        {
            7 => MeasureEscape(data, at, available),
            _ => 0,
        };
    }
}
