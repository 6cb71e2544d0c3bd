// Generated from the [Command] attributes. Do not edit it: Firmware/Protocols/README.md says how to write it again.
using NanoBackpack.Core;
using NanoBackpack.Protocols.MatrixOrbital;

namespace NanoBackpack.Protocols.Usb2Lcd
{
    public sealed partial class Usb2LcdDialect
    {
        private Counters _tableCounters;

        partial void AddCommands(CommandTable table)
        {
            _tableCounters = table.Counters;
            table.Open(this, rows: 57, unknownLength: 0);
            table.Run = RunRow;
            table.Measure = MeasureRow;

            // The row, its code or its range of codes, and its length.
            table.Add(1, 1, 0); // firmware-update
            table.Add(2, 2, 0); // reset
            table.Add(3, 3, 0); // read-display
            table.Add(4, 4, 0); // read-minutes
            table.Add(5, 5, 0); // read-contrast
            table.Add(6, 6, 0); // read-backlight
            table.Add(7, 7, 1); // read-glyph
            table.Add(8, 8, 0); // read-screen
            table.Add(9, 9, 1); // read-output
            table.Add(10, 10, 1); // read-output-duty
            table.Add(11, 13, 0); // read-saved-display
            table.Add(12, 14, 0); // read-saved-minutes
            table.Add(13, 15, 0); // read-saved-contrast
            table.Add(14, 16, 0); // read-saved-backlight
            table.Add(15, 17, 1); // read-saved-glyph
            table.Add(16, 18, 0); // read-start-screen
            table.Add(17, 19, 1); // read-saved-output
            table.Add(18, 20, 1); // read-saved-output-duty
            table.Add(19, 21, 1); // panel-type
            table.Add(20, 22, 0); // read-panel-type
            table.Add(21, 23, 0); // read-screen-2
            table.Add(22, 24, 0); // read-start-screen-2
            table.Add(23, 25, 80); // save-start-screen-2
            table.Add(24, 52, 2); // set-serial-number
            table.Add(25, 53, 0); // read-serial-number
            table.Add(26, 54, 0); // read-version
            table.Add(27, 55, 0); // read-module-type
            table.Add(28, 64, 80); // save-start-screen
            table.Add(29, 66, 1); // display-on
            table.Add(30, 70, 0); // display-off
            table.Add(31, 71, 2); // set-cursor
            table.Add(32, 72, 0); // home
            table.Add(33, 74, 0); // underline-on
            table.Add(34, 75, 0); // underline-off
            table.Add(35, 76, 0); // cursor-left
            table.Add(36, 77, 0); // cursor-right
            table.Add(37, 78, 9); // define-glyph
            table.Add(38, 80, 1); // contrast
            table.Add(39, 83, 0); // blink-on
            table.Add(40, 84, 0); // blink-off
            table.Add(41, 86, CommandTable.Optional); // output-off
            table.Add(43, 87, CommandTable.Optional); // output-on
            table.Add(45, 88, 0); // clear
            table.Add(46, 89, 1); // backlight
            table.Add(47, 102, 2); // output-duty
            table.Add(48, 145, 1); // save-backlight
            table.Add(49, 147, 1); // remember
            table.Add(50, 152, 1); // backlight
            table.Add(51, 192, 2); // output-duty
            table.Add(52, 193, 1); // read-button
            table.Add(53, 194, 9); // save-start-glyph
            table.Add(54, 195, 2); // save-output-duty
            table.Add(55, 196, 2); // save-output-state
            table.Add(56, 254, 0); // print-254
        }

        private void RunRow(int row, byte[] data, int at)
        {
            switch (row)
            {
                case 0: _tableCounters.Unknown++; break;
                case 1: AwaitFirmware(); break; // firmware-update
                case 2: Restart(); break; // reset
                case 3: _reads.Display(); break; // read-display
                case 4: _reads.Minutes(); break; // read-minutes
                case 5: _reads.Contrast(); break; // read-contrast
                case 6: _reads.Backlight(); break; // read-backlight
                case 7: _reads.Glyph(data, at); break; // read-glyph
                case 8: _addresses.ReadMessage(); break; // read-screen
                case 9: _reads.Output(data, at); break; // read-output
                case 10: _reads.OutputDuty(data, at); break; // read-output-duty
                case 11: _reads.SavedDisplay(); break; // read-saved-display
                case 12: _reads.SavedMinutes(); break; // read-saved-minutes
                case 13: _reads.SavedContrast(); break; // read-saved-contrast
                case 14: _reads.SavedBacklight(); break; // read-saved-backlight
                case 15: _reads.SavedGlyph(data, at); break; // read-saved-glyph
                case 16: _addresses.ReadSavedMessage(); break; // read-start-screen
                case 17: _reads.SavedOutput(data, at); break; // read-saved-output
                case 18: _reads.SavedOutputDuty(data, at); break; // read-saved-output-duty
                case 19: _addresses.SetType(data, at); break; // panel-type
                case 20: _addresses.ReadType(); break; // read-panel-type
                case 21: _addresses.ReadSecondMessage(); break; // read-screen-2
                case 22: _addresses.ReadSavedSecondMessage(); break; // read-start-screen-2
                case 23: _addresses.SaveSecondMessage(data, at); break; // save-start-screen-2
                case 24: _identity.SetSerialNumber(data, at); break; // set-serial-number
                case 25: _identity.ReadSerialNumber(); break; // read-serial-number
                case 26: _identity.ReadVersion(); break; // read-version
                case 27: _identity.ReadModuleType(); break; // read-module-type
                case 28: _addresses.SaveMessage(data, at); break; // save-start-screen
                case 29: _display.SwitchOn(data, at); break; // display-on
                case 30: _display.SwitchOff(); break; // display-off
                case 31: _addresses.SetCursor(data, at); break; // set-cursor
                case 32: _common.Home(); break; // home
                case 33: _display.UnderlineOn(); break; // underline-on
                case 34: _display.UnderlineOff(); break; // underline-off
                case 35: _addresses.CursorLeft(); break; // cursor-left
                case 36: _addresses.CursorRight(); break; // cursor-right
                case 37: _glyphs.Define(data, at); break; // define-glyph
                case 38: _display.SetContrast(data, at); break; // contrast
                case 39: _display.BlinkOn(); break; // blink-on
                case 40: _display.BlinkOff(); break; // blink-off
                case 41: _outputs.SwitchOff(data, at); break; // output-off
                case 42: _outputs.SwitchFirstOff(); break; // output-off, without arguments
                case 43: _outputs.SwitchOn(data, at); break; // output-on
                case 44: _outputs.SwitchFirstOn(); break; // output-on, without arguments
                case 45: _display.Clear(); break; // clear
                case 46: _display.SetBrightness(data, at); break; // backlight
                case 47: _outputs.SetDuty(data, at); break; // output-duty
                case 48: _display.SaveBrightness(data, at); break; // save-backlight
                case 49: SetRemember(data, at); break; // remember
                case 50: _display.SetBrightness(data, at); break; // backlight
                case 51: _outputs.SetDuty(data, at); break; // output-duty
                case 52: ReadButton(data, at); break; // read-button
                case 53: _glyphs.SaveForStartUp(data, at); break; // save-start-glyph
                case 54: _outputs.SaveDuty(data, at); break; // save-output-duty
                case 55: _outputs.SaveState(data, at); break; // save-output-state
                case 56: PrintPrefix(data, at); break; // print-254
            }
        }

        private static int MeasureRow(int row, byte[] data, int at, int available) => row switch
        {
            41 => OutputCommands.MeasureNumber(data, at, available),
            43 => OutputCommands.MeasureNumber(data, at, available),
            _ => 0,
        };
    }
}
