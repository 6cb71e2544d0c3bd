// Generated from the [Command] attributes. Do not edit it: Firmware/Protocols/README.md says how to write it again.
using NanoBackpack.Core;

namespace NanoBackpack.Protocols.Adafruit
{
    public sealed partial class AdafruitDialect
    {
        private Counters _tableCounters;

        partial void AddCommands(CommandTable table)
        {
            _tableCounters = table.Counters;
            table.Open(this, rows: 31, unknownLength: 0);
            table.Run = RunRow;
            table.Measure = MeasureRow;

            // The row, its code or its range of codes, and its length.
            table.AddRange(1, 53, 55, 0); // identify
            table.Add(2, 57, 1); // baud
            table.Add(3, 64, CommandTable.Measured); // save-splash
            table.Add(4, 66, 1); // backlight-on
            table.AddRange(5, 67, 68, 0); // wrap-on-or-off
            table.Add(6, 70, 0); // backlight-off
            table.Add(7, 71, 2); // set-cursor
            table.Add(8, 72, 0); // home
            table.Add(9, 74, 0); // underline-on
            table.Add(10, 75, 0); // cursors-off
            table.Add(11, 76, 0); // cursor-back
            table.Add(12, 77, 0); // cursor-forward
            table.Add(13, 78, 9); // define-glyph
            table.Add(14, 80, 1); // contrast
            table.AddRange(15, 81, 82, 0); // scroll-on-or-off
            table.Add(16, 83, 0); // blink-on
            table.Add(17, 84, 0); // cursors-off
            table.Add(18, 86, CommandTable.Optional); // output-off
            table.Add(20, 87, CommandTable.Optional); // output-on
            table.Add(22, 88, 0); // clear
            table.Add(23, 145, 1); // contrast
            table.AddRange(24, 152, 153, 1); // brightness
            table.Add(25, 192, 1); // load-bank
            table.Add(26, 193, 10); // save-bank-glyph
            table.Add(27, 195, 2); // save-output-state
            table.Add(28, 208, 3); // colour
            table.Add(29, 209, 2); // size
            table.Add(30, 210, 0); // read-baud
        }

        private void RunRow(int row, byte[] data, int at)
        {
            switch (row)
            {
                case 0: _tableCounters.Unknown++; break;
                case 1: break; // identify
                case 2: _settings.SetBaud(data, at); break; // baud
                case 3: _settings.SaveSplash(data, at); break; // save-splash
                case 4: _common.LightOn(); break; // backlight-on
                case 5: break; // wrap-on-or-off
                case 6: _common.LightOff(); break; // backlight-off
                case 7: SetCursor(data, at); break; // set-cursor
                case 8: _common.Home(); break; // home
                case 9: _common.UnderlineOn(); break; // underline-on
                case 10: CursorsOff(); break; // cursors-off
                case 11: _common.CursorBack(); break; // cursor-back
                case 12: _common.CursorForward(); break; // cursor-forward
                case 13: _common.DefineGlyph(data, at); break; // define-glyph
                case 14: _settings.SetContrast(data, at); break; // contrast
                case 15: _settings.SwitchScroll(data, at); break; // scroll-on-or-off
                case 16: _common.BlinkOn(); break; // blink-on
                case 17: CursorsOff(); break; // cursors-off
                case 18: _settings.SwitchOutput(data, at); break; // output-off
                case 19: _settings.SwitchFirstOutput(data, at); break; // output-off, without arguments
                case 20: _settings.SwitchOutput(data, at); break; // output-on
                case 21: _settings.SwitchFirstOutput(data, at); break; // output-on, without arguments
                case 22: _common.Clear(); break; // clear
                case 23: _settings.SetContrast(data, at); break; // contrast
                case 24: _settings.SetBrightness(data, at); break; // brightness
                case 25: _settings.LoadBank(data, at); break; // load-bank
                case 26: _settings.SaveToBank(data, at); break; // save-bank-glyph
                case 27: _settings.SaveOutput(data, at); break; // save-output-state
                case 28: _settings.SetColour(data, at); break; // colour
                case 29: _settings.SetSize(data, at); break; // size
                case 30: ReadBaud(); break; // read-baud
            }
        }

        private int MeasureRow(int row, byte[] data, int at, int available) => row switch
        {
            3 => _settings.MeasureSplash(),
            18 => AdafruitSettings.MeasureOutput(data, at, available),
            20 => AdafruitSettings.MeasureOutput(data, at, available),
            _ => 0,
        };
    }
}
