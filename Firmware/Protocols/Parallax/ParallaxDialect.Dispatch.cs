// Generated from the [Command] attributes. Do not edit it: Firmware/Protocols/README.md says how to write it again.
using NanoBackpack.Core;

namespace NanoBackpack.Protocols.Parallax
{
    public sealed partial class ParallaxDialect
    {
        private Counters _tableCounters;

        partial void AddCommands(CommandTable table)
        {
            _tableCounters = table.Counters;
            table.Open(this, rows: 15, unknownLength: 0);
            table.Run = RunRow;

            // The row, its code or its range of codes, and its length.
            table.Add(1, 8, 0); // cursor-left
            table.Add(2, 9, 0); // cursor-right
            table.Add(3, 10, 0); // cursor-down
            table.Add(4, 12, 0); // clear
            table.Add(5, 13, 0); // new-line
            table.Add(6, 17, 0); // backlight-on
            table.Add(7, 18, 0); // backlight-off
            table.Add(8, 21, 0); // display-off
            table.AddRange(9, 22, 25, 0); // display-on
            table.AddRange(10, 128, 207, 0); // set-cursor
            table.AddRange(11, 208, 214, 0); // note-length
            table.AddRange(12, 215, 219, 0); // octave
            table.AddRange(13, 220, 232, 0); // note
            table.AddRange(14, 248, 255, 8); // define-glyph
        }

        private void RunRow(int row, byte[] data, int at)
        {
            switch (row)
            {
                case 0: _tableCounters.Unknown++; break;
                case 1: _common.CursorBack(); break; // cursor-left
                case 2: _common.CursorForward(); break; // cursor-right
                case 3: CursorDown(); break; // cursor-down
                case 4: _common.Clear(); break; // clear
                case 5: NewLine(); break; // new-line
                case 6: _common.LightOn(); break; // backlight-on
                case 7: _common.LightOff(); break; // backlight-off
                case 8: _common.Hide(); break; // display-off
                case 9: DisplayOn(data, at); break; // display-on
                case 10: SetCursor(data, at); break; // set-cursor
                case 11: SetNoteLength(data, at); break; // note-length
                case 12: SetOctave(data, at); break; // octave
                case 13: PlayNote(data, at); break; // note
                case 14: DefineGlyph(data, at); break; // define-glyph
            }
        }
    }
}
