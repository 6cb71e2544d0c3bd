// Generated from the [Command] attributes. Do not edit it: Firmware/Protocols/README.md says how to write it again.
using NanoBackpack.Core;

namespace NanoBackpack.Protocols.MatrixOrbital
{
    public sealed partial class MatrixOrbitalDialect
    {
        private Counters _tableCounters;

        partial void AddCommands(CommandTable table)
        {
            _tableCounters = table.Counters;
            table.Open(this, rows: 85, unknownLength: 0);
            table.Run = RunRow;
            table.Measure = MeasureRow;

            // The row, its code or its range of codes, and its length.
            table.Add(1, 35, 2); // large-digit
            table.Add(2, 38, 0); // poll-key
            table.Add(3, 51, 1); // i2c-address
            table.Add(4, 54, 0); // read-version
            table.Add(5, 55, 0); // read-module-type
            table.Add(6, 57, 1); // baud
            table.Add(7, 58, 2); // flow-control-on
            table.Add(8, 59, 0); // flow-control-off
            table.Add(9, 60, 2); // flow-control-bytes
            table.Add(10, 61, 2); // vertical-bar
            table.Add(11, 62, 1); // flow-control-level
            table.Add(12, 63, 1); // flow-control-mode
            table.Add(13, 64, CommandTable.Measured); // save-start-screen
            table.Add(14, 65, 0); // auto-transmit-on
            table.Add(15, 66, 1); // backlight-on
            table.Add(16, 67, 0); // wrap-on
            table.Add(17, 68, 0); // wrap-off
            table.Add(18, 69, 0); // clear-keys
            table.Add(19, 70, 0); // backlight-off
            table.Add(20, 71, 2); // set-cursor
            table.Add(21, 72, 0); // home
            table.Add(22, 74, 0); // underline-on
            table.Add(23, 75, 0); // underline-off
            table.Add(24, 76, 0); // cursor-back
            table.Add(25, 77, 0); // cursor-forward
            table.Add(26, 78, 9); // define-glyph
            table.Add(27, 79, 0); // auto-transmit-off
            table.Add(28, 80, 1); // contrast
            table.Add(29, 81, 0); // scroll-on
            table.Add(30, 82, 0); // scroll-off
            table.Add(31, 83, 0); // blink-on
            table.Add(32, 84, 0); // blink-off
            table.Add(33, 85, 1); // debounce
            table.Add(34, 86, CommandTable.Optional); // output-off
            table.Add(36, 87, CommandTable.Optional); // output-on
            table.Add(38, 88, 0); // clear
            table.Add(39, 89, 1); // vfd-brightness
            table.Add(40, 90, 2); // led
            table.Add(41, 96, 0); // repeat-off
            table.Add(42, 104, 0); // load-horizontal-bars
            table.Add(43, 109, 0); // load-medium-digits
            table.Add(44, 110, 0); // load-large-digits
            table.Add(45, 111, 3); // medium-digit
            table.Add(46, 115, 0); // load-narrow-bars
            table.Add(47, 118, 0); // load-wide-bars
            table.Add(48, 124, 4); // horizontal-bar
            table.Add(49, 126, 1); // repeat-mode
            table.Add(50, 130, 3); // backlight-colour
            table.Add(51, 145, 1); // save-contrast
            table.Add(52, 147, 1); // remember
            table.Add(53, 152, 1); // save-brightness
            table.Add(54, 153, 1); // brightness
            table.Add(55, 155, 0); // keypad-light-off
            table.Add(56, 156, 1); // keypad-brightness
            table.Add(57, 157, 1); // light-on-key
            table.Add(58, 158, 1); // repeat-interval
            table.Add(59, 159, 1); // repeat-delay
            table.Add(60, 160, 1); // reply-port
            table.Add(61, 164, 2); // any-baud
            table.Add(62, 182, 4); // key-beep
            table.Add(63, 187, 4); // beep
            table.Add(64, 188, 4); // bell-beep
            table.Add(65, 194, 9); // save-start-glyph
            table.Add(66, 196, 1); // pwm-frequency
            table.Add(67, 197, 1); // save-pwm-frequency
            table.Add(68, 200, CommandTable.Measured); // one-wire
            table.Add(69, 202, 3); // lock
            table.Add(70, 203, 3); // save-lock
            table.Add(71, 213, 50); // assign-key-codes
            table.Add(72, 253, 4); // reset

            if (table.Name == "matrix-orbital")
            {
                table.Add(73, 52, 2); // set-serial-number
                table.Add(74, 53, 0); // read-serial-number
                table.Add(75, 192, 2); // output-duty
                table.Add(76, 193, 1); // read-fan
                table.Add(77, 195, 2); // save-output-duty
                table.Add(78, 208, 3); // save-colour
                table.Add(79, 209, 2); // size
            }

            if (table.Name == "matrix-orbital-v7")
            {
                table.Add(80, 52, 16); // write-customer-data
                table.Add(81, 53, 0); // read-customer-data
                table.Add(82, 192, 1); // load-bank
                table.Add(83, 193, 10); // save-bank-glyph
                table.Add(84, 195, 2); // save-output-state
            }
        }

        private void RunRow(int row, byte[] data, int at)
        {
            switch (row)
            {
                case 0: _tableCounters.Unknown++; break;
                case 1: _digits.PlaceLarge(data, at); break; // large-digit
                case 2: _keys.PollKey(); break; // poll-key
                case 3: _links.SetI2cAddress(data, at); break; // i2c-address
                case 4: _identity.ReadVersion(); break; // read-version
                case 5: _identity.ReadModuleType(); break; // read-module-type
                case 6: _links.SetBaud(data, at); break; // baud
                case 7: _links.SwitchFlowControl(data, at); break; // flow-control-on
                case 8: _links.SwitchFlowControl(data, at); break; // flow-control-off
                case 9: break; // flow-control-bytes
                case 10: _bars.PlaceVertical(data, at); break; // vertical-bar
                case 11: break; // flow-control-level
                case 12: break; // flow-control-mode
                case 13: _text.SaveStartScreen(data, at); break; // save-start-screen
                case 14: _keys.AutoTransmitOn(); break; // auto-transmit-on
                case 15: _display.SwitchOn(data, at); break; // backlight-on
                case 16: _text.WrapOn(); break; // wrap-on
                case 17: _text.WrapOff(); break; // wrap-off
                case 18: _keys.ClearBuffer(); break; // clear-keys
                case 19: _display.SwitchOff(); break; // backlight-off
                case 20: _text.SetCursor(data, at); break; // set-cursor
                case 21: _common.Home(); break; // home
                case 22: _display.UnderlineOn(); break; // underline-on
                case 23: _display.UnderlineOff(); break; // underline-off
                case 24: _common.CursorBack(); break; // cursor-back
                case 25: _common.CursorForward(); break; // cursor-forward
                case 26: _glyphs.Define(data, at); break; // define-glyph
                case 27: _keys.AutoTransmitOff(); break; // auto-transmit-off
                case 28: _display.SetContrast(data, at); break; // contrast
                case 29: _text.ScrollOn(); break; // scroll-on
                case 30: _text.ScrollOff(); break; // scroll-off
                case 31: _display.BlinkOn(); break; // blink-on
                case 32: _display.BlinkOff(); break; // blink-off
                case 33: _keys.SetDebounce(data, at); break; // debounce
                case 34: _outputs.SwitchOff(data, at); break; // output-off
                case 35: _outputs.SwitchFirstOff(); break; // output-off, without arguments
                case 36: _outputs.SwitchOn(data, at); break; // output-on
                case 37: _outputs.SwitchFirstOn(); break; // output-on, without arguments
                case 38: _display.Clear(); break; // clear
                case 39: _light.SetVfdBrightness(data, at); break; // vfd-brightness
                case 40: _outputs.SetLed(data, at); break; // led
                case 41: _keys.RepeatOff(); break; // repeat-off
                case 42: _bars.LoadHorizontal(); break; // load-horizontal-bars
                case 43: _digits.LoadMedium(); break; // load-medium-digits
                case 44: _digits.LoadLarge(); break; // load-large-digits
                case 45: _digits.PlaceMedium(data, at); break; // medium-digit
                case 46: _bars.LoadNarrowVertical(); break; // load-narrow-bars
                case 47: _bars.LoadWideVertical(); break; // load-wide-bars
                case 48: _bars.PlaceHorizontal(data, at); break; // horizontal-bar
                case 49: _keys.SetRepeatMode(data, at); break; // repeat-mode
                case 50: _light.SetColour(data, at); break; // backlight-colour
                case 51: _light.SaveContrast(data, at); break; // save-contrast
                case 52: _security.SetRemember(data, at); break; // remember
                case 53: _light.SaveBrightness(data, at); break; // save-brightness
                case 54: _display.SetBrightness(data, at); break; // brightness
                case 55: break; // keypad-light-off
                case 56: break; // keypad-brightness
                case 57: break; // light-on-key
                case 58: break; // repeat-interval
                case 59: break; // repeat-delay
                case 60: _links.SetReplyPort(data, at); break; // reply-port
                case 61: _links.SetAnyBaud(data, at); break; // any-baud
                case 62: _beeps.SetKeyBeep(data, at); break; // key-beep
                case 63: _beeps.Beep(data, at); break; // beep
                case 64: _beeps.SetBellBeep(data, at); break; // bell-beep
                case 65: _glyphs.SaveForStartUp(data, at); break; // save-start-glyph
                case 66: break; // pwm-frequency
                case 67: break; // save-pwm-frequency
                case 68: _absent.OneWire(data, at); break; // one-wire
                case 69: _security.Lock(data, at); break; // lock
                case 70: _security.SaveLock(data, at); break; // save-lock
                case 71: _keys.AssignCodes(data, at); break; // assign-key-codes
                case 72: Reset(data, at); break; // reset
                case 73: _identity.SetSerialNumberOnce(data, at); break; // set-serial-number
                case 74: _identity.ReadSerialNumber(); break; // read-serial-number
                case 75: _outputs.SetDuty(data, at); break; // output-duty
                case 76: _absent.ReadFan(data, at); break; // read-fan
                case 77: _outputs.SaveDuty(data, at); break; // save-output-duty
                case 78: _light.SaveColour(data, at); break; // save-colour
                case 79: break; // size
                case 80: _identity.WriteCustomerData(data, at); break; // write-customer-data
                case 81: _identity.ReadCustomerData(); break; // read-customer-data
                case 82: _glyphs.LoadBank(data, at); break; // load-bank
                case 83: _glyphs.SaveToBank(data, at); break; // save-bank-glyph
                case 84: _outputs.SaveState(data, at); break; // save-output-state
            }
        }

        private int MeasureRow(int row, byte[] data, int at, int available) => row switch
        {
            13 => _text.MeasureScreen(),
            34 => OutputCommands.MeasureNumber(data, at, available),
            36 => OutputCommands.MeasureNumber(data, at, available),
            68 => AbsentHardware.MeasureOneWire(data, at, available),
            _ => 0,
        };
    }
}
