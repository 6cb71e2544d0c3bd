// Generated from the [Command] attributes. Do not edit it: Firmware/Protocols/README.md says how to write it again.
using NanoBackpack.Core;

namespace NanoBackpack.Protocols.Mpth
{
    public sealed partial class MpthDialect
    {
        private Counters _tableCounters;

        partial void AddCommands(CommandTable table)
        {
            _tableCounters = table.Counters;
            table.Open(this, rows: 19, unknownLength: 1);
            table.Run = RunRow;

            // The row, its code or its range of codes, and its length.
            table.Add(1, 1, 1); // backlight
            table.Add(2, 5, 1); // pass-through
            table.Add(3, 6, 1); // baud
            table.Add(4, 7, 1); // size
            table.Add(5, 8, 1); // move-cursor
            table.Add(6, 9, 17); // save-splash
            table.Add(7, 10, 1); // splash
            table.Add(8, 11, 1); // command-character
            table.Add(9, 12, 1); // i2c-address
            table.Add(10, 13, 1); // gpio-direction
            table.Add(11, 14, 1); // save-directions
            table.Add(12, 15, 1); // gpio-levels
            table.Add(13, 16, 1); // read-gpio
            table.Add(14, 17, 1); // report-changes
            table.Add(15, 18, 1); // debounce
            table.Add(16, 19, 1); // echo
            table.Add(17, 20, 1); // pwm
            table.Add(18, 21, 1); // pwm-duty
        }

        private void RunRow(int row, byte[] data, int at)
        {
            switch (row)
            {
                case 0: _tableCounters.Unknown++; break;
                case 1: SetBacklight(data, at); break; // backlight
                case 2: PassThrough(data, at); break; // pass-through
                case 3: SetBaud(data, at); break; // baud
                case 4: SetSize(data, at); break; // size
                case 5: MoveCursor(data, at); break; // move-cursor
                case 6: SaveSplash(data, at); break; // save-splash
                case 7: ChooseSplash(data, at); break; // splash
                case 8: SetCommandCharacter(data, at); break; // command-character
                case 9: SetI2cAddress(data, at); break; // i2c-address
                case 10: _gpio.SetDirection(data, at); break; // gpio-direction
                case 11: _gpio.SaveDirections(data, at); break; // save-directions
                case 12: _gpio.SetLevels(data, at); break; // gpio-levels
                case 13: _gpio.SendValue(); break; // read-gpio
                case 14: _gpio.ReportChanges(data, at); break; // report-changes
                case 15: _gpio.SetDebounce(data, at); break; // debounce
                case 16: SetEcho(data, at); break; // echo
                case 17: _gpio.EnablePwm(data, at); break; // pwm
                case 18: _gpio.SetDuty(data, at); break; // pwm-duty
            }
        }
    }
}
