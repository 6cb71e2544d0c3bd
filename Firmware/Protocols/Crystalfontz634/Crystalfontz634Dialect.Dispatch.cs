// Generated from the [Command] attributes. Do not edit it: Firmware/Protocols/README.md says how to write it again.
using NanoBackpack.Core;

namespace NanoBackpack.Protocols.Crystalfontz634
{
    public sealed partial class Crystalfontz634Dialect
    {
        private Counters _tableCounters;

        partial void AddCommands(CommandTable table)
        {
            _tableCounters = table.Counters;
            table.Open(this, rows: 28, unknownLength: 0);
            table.Run = RunRow;

            // The row, its code or its range of codes, and its length.
            table.Add(1, 0, 0); // nop
            table.Add(2, 1, 0); // home
            table.Add(3, 2, 0); // display-off
            table.Add(4, 3, 0); // display-on
            table.AddRange(5, 4, 7, 0); // cursor-style
            table.Add(6, 8, 0); // backspace
            table.Add(7, 9, 1); // boot-screen
            table.Add(8, 10, 0); // line-feed
            table.Add(9, 11, 0); // delete
            table.Add(10, 12, 0); // clear
            table.Add(11, 13, 0); // return
            table.Add(12, 14, 1); // backlight
            table.Add(13, 15, 1); // contrast
            table.Add(14, 16, 0); // nop
            table.Add(15, 17, 2); // set-cursor
            table.Add(16, 18, 6); // bar
            table.AddRange(17, 19, 20, 0); // scroll-on-or-off
            table.Add(18, 21, 2); // marquee-character
            table.Add(19, 22, 3); // marquee
            table.AddRange(20, 23, 24, 0); // wrap-on-or-off
            table.Add(21, 25, 9); // define-glyph
            table.Add(22, 26, 1); // reset
            table.Add(23, 27, 2); // arrow
            table.Add(24, 28, 3); // large-digit
            table.Add(25, 29, 0); // nop
            table.Add(26, 30, 2); // controller
            table.Add(27, 31, 0); // show-information
        }

        private void RunRow(int row, byte[] data, int at)
        {
            switch (row)
            {
                case 0: _tableCounters.Unknown++; break;
                case 1: break; // nop
                case 2: Home(); break; // home
                case 3: _common.Hide(); break; // display-off
                case 4: _common.Show(); break; // display-on
                case 5: SetCursorStyle(data, at); break; // cursor-style
                case 6: _common.Backspace(); break; // backspace
                case 7: _boot.Control(data, at); break; // boot-screen
                case 8: LineFeed(); break; // line-feed
                case 9: Delete(); break; // delete
                case 10: Clear(); break; // clear
                case 11: Return(); break; // return
                case 12: SetBacklight(data, at); break; // backlight
                case 13: SetContrast(data, at); break; // contrast
                case 14: break; // nop
                case 15: SetCursor(data, at); break; // set-cursor
                case 16: _graphs.DrawBar(data, at); break; // bar
                case 17: SwitchScroll(data, at); break; // scroll-on-or-off
                case 18: _marquee.SetCharacter(data, at); break; // marquee-character
                case 19: _marquee.Control(data, at); break; // marquee
                case 20: SwitchWrap(data, at); break; // wrap-on-or-off
                case 21: _common.DefineGlyph(data, at); break; // define-glyph
                case 22: Restart(data, at); break; // reset
                case 23: Arrow(data, at); break; // arrow
                case 24: _graphs.DrawDigit(data, at); break; // large-digit
                case 25: break; // nop
                case 26: WriteToController(data, at); break; // controller
                case 27: ShowInformation(); break; // show-information
            }
        }
    }
}
