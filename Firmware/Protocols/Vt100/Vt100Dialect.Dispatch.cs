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
            table.Open(this, rows: 11, unknownLength: 0);
            table.Run = RunRow;
            table.Measure = MeasureRow;

            // The row, its code or its range of codes, and its length.
            table.AddRange(1, 0, 6, 0); // ignored
            table.Add(2, 7, 0); // bell
            table.Add(3, 8, 0); // cursor-left
            table.Add(4, 9, 0); // tab
            table.AddRange(5, 11, 12, 0); // line-feed
            table.AddRange(6, 14, 15, 0); // shift
            table.AddRange(7, 16, 26, 0); // ignored
            table.Add(8, 27, CommandTable.Measured); // escape
            table.AddRange(9, 28, 31, 0); // ignored
            table.Add(10, 127, 0); // ignored
        }

        private void RunRow(int row, byte[] data, int at)
        {
            switch (row)
            {
                case 0: _tableCounters.Unknown++; break;
                case 1: break; // ignored
                case 2: Ring(); break; // bell
                case 3: CursorLeft(); break; // cursor-left
                case 4: Tab(); break; // tab
                case 5: LineFeed(); break; // line-feed
                case 6: Shift(data, at); break; // shift
                case 7: break; // ignored
                case 8: Escape(data, at); break; // escape
                case 9: break; // ignored
                case 10: break; // ignored
            }
        }

        private int MeasureRow(int row, byte[] data, int at, int available) => row switch
        {
            8 => MeasureEscape(data, at, available),
            _ => 0,
        };
    }
}
