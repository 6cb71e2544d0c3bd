// Generated from the [Command] attributes. Do not edit it: Firmware/Protocols/README.md says how to write it again.
using NanoBackpack.Core;

namespace NanoBackpack.Protocols.Newhaven
{
    public sealed partial class NewhavenDialect
    {
        private Counters _tableCounters;

        partial void AddCommands(CommandTable table)
        {
            _tableCounters = table.Counters;
            table.Open(this, rows: 23, unknownLength: 0);
            table.Run = RunRow;

            // The row, its code or its range of codes, and its length.
            table.Add(1, 65, 0); // display-on
            table.Add(2, 66, 0); // display-off
            table.Add(3, 69, 1); // set-cursor
            table.Add(4, 70, 0); // home
            table.Add(5, 71, 0); // underline-on
            table.Add(6, 72, 0); // underline-off
            table.Add(7, 73, 0); // cursor-left
            table.Add(8, 74, 0); // cursor-right
            table.Add(9, 75, 0); // blink-on
            table.Add(10, 76, 0); // blink-off
            table.Add(11, 78, 0); // backspace
            table.Add(12, 81, 0); // clear
            table.Add(13, 82, 1); // contrast
            table.Add(14, 83, 1); // backlight
            table.Add(15, 84, 9); // define-glyph
            table.Add(16, 85, 0); // shift-left
            table.Add(17, 86, 0); // shift-right
            table.Add(18, 97, 1); // baud
            table.Add(19, 98, 1); // i2c-address
            table.Add(20, 112, 0); // show-version
            table.Add(21, 113, 0); // show-baud
            table.Add(22, 114, 0); // show-address
        }

        private void RunRow(int row, byte[] data, int at)
        {
            switch (row)
            {
                case 0: _tableCounters.Unknown++; break;
                case 1: _common.Show(); break; // display-on
                case 2: _common.Hide(); break; // display-off
                case 3: SetCursor(data, at); break; // set-cursor
                case 4: Home(); break; // home
                case 5: _common.UnderlineOn(); break; // underline-on
                case 6: UnderlineOff(); break; // underline-off
                case 7: MoveCursor(data, at); break; // cursor-left
                case 8: MoveCursor(data, at); break; // cursor-right
                case 9: _common.BlinkOn(); break; // blink-on
                case 10: BlinkOff(); break; // blink-off
                case 11: Backspace(); break; // backspace
                case 12: _common.Clear(); break; // clear
                case 13: SetContrast(data, at); break; // contrast
                case 14: SetBacklight(data, at); break; // backlight
                case 15: _common.DefineGlyph(data, at); break; // define-glyph
                case 16: Shift(data, at); break; // shift-left
                case 17: Shift(data, at); break; // shift-right
                case 18: SetBaud(data, at); break; // baud
                case 19: SetI2cAddress(data, at); break; // i2c-address
                case 20: ShowVersion(); break; // show-version
                case 21: ShowBaud(); break; // show-baud
                case 22: ShowAddress(); break; // show-address
            }
        }
    }
}
