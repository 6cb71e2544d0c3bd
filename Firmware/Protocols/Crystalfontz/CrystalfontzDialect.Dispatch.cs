// Generated from the [Command] attributes. Do not edit it: Firmware/Protocols/README.md says how to write it again.
using NanoBackpack.Core;

namespace NanoBackpack.Protocols.Crystalfontz
{
    public sealed partial class CrystalfontzDialect
    {
        private Counters _tableCounters;

        partial void AddCommands(CommandTable table)
        {
            _tableCounters = table.Counters;
            table.Open(this, rows: 36, unknownLength: 0);
            table.Run = RunRow;
            table.Measure = MeasureRow;

            // The row, its code or its range of codes, and its length.
            table.Add(1, 0, CommandTable.Measured); // ping
            table.Add(2, 1, CommandTable.Measured); // read-version
            table.Add(3, 2, CommandTable.Measured); // write-user-area
            table.Add(4, 3, CommandTable.Measured); // read-user-area
            table.Add(5, 4, CommandTable.Measured); // save-boot-state
            table.Add(6, 5, CommandTable.Measured); // reset
            table.Add(7, 6, CommandTable.Measured); // clear
            table.Add(8, 7, CommandTable.Measured); // top-row
            table.Add(9, 8, CommandTable.Measured); // bottom-row
            table.Add(10, 9, CommandTable.Measured); // define-glyph
            table.Add(11, 10, CommandTable.Measured); // read-memory
            table.Add(12, 11, CommandTable.Measured); // set-cursor
            table.Add(13, 12, CommandTable.Measured); // cursor-style
            table.Add(14, 13, CommandTable.Measured); // contrast
            table.Add(15, 14, CommandTable.Measured); // backlight
            table.Add(16, 16, CommandTable.Measured); // report-fans
            table.Add(17, 17, CommandTable.Measured); // fan-power
            table.Add(18, 18, CommandTable.Measured); // read-one-wire-device
            table.Add(19, 19, CommandTable.Measured); // report-sensors
            table.Add(20, 20, CommandTable.Measured); // one-wire
            table.Add(21, 21, CommandTable.Measured); // live-display
            table.Add(22, 22, CommandTable.Measured); // controller
            table.Add(23, 23, CommandTable.Measured); // report-keys
            table.Add(24, 24, CommandTable.Measured); // poll-keys
            table.Add(25, 25, CommandTable.Measured); // fan-fail-safe
            table.Add(26, 26, CommandTable.Measured); // tachometer-delays
            table.Add(27, 27, CommandTable.Measured); // read-fan-power
            table.Add(28, 28, CommandTable.Measured); // power-switch
            table.Add(29, 29, CommandTable.Measured); // watchdog
            table.Add(30, 30, CommandTable.Measured); // read-status
            table.Add(31, 31, CommandTable.Measured); // text
            table.Add(32, 32, CommandTable.Measured); // key-legends
            table.Add(33, 33, CommandTable.Measured); // baud
            table.Add(34, 34, CommandTable.Measured); // set-pin
            table.Add(35, 35, CommandTable.Measured); // read-pin
        }

        private void RunRow(int row, byte[] data, int at)
        {
            switch (row)
            {
                case 0: _tableCounters.Unknown++; break;
                case 1: _system.Ping(data, at); break; // ping
                case 2: _system.ReadVersion(); break; // read-version
                case 3: _system.WriteUserArea(data, at); break; // write-user-area
                case 4: _system.ReadUserArea(); break; // read-user-area
                case 5: _system.SaveBootState(); break; // save-boot-state
                case 6: _system.Restart(data, at); break; // reset
                case 7: _screen.Clear(); break; // clear
                case 8: _screen.WriteRow(data, at); break; // top-row
                case 9: _screen.WriteRow(data, at); break; // bottom-row
                case 10: _screen.DefineGlyph(data, at); break; // define-glyph
                case 11: _screen.ReadMemory(data, at); break; // read-memory
                case 12: _screen.SetCursor(data, at); break; // set-cursor
                case 13: _screen.SetCursorStyle(data, at); break; // cursor-style
                case 14: _screen.SetContrast(data, at); break; // contrast
                case 15: _screen.SetBacklight(data, at); break; // backlight
                case 16: _pins.KeepSetting(data, at); break; // report-fans
                case 17: _pins.KeepSetting(data, at); break; // fan-power
                case 18: _pins.ReadOneWireDevice(data, at); break; // read-one-wire-device
                case 19: _pins.KeepSetting(data, at); break; // report-sensors
                case 20: _pins.OneWire(data, at); break; // one-wire
                case 21: _pins.KeepSetting(data, at); break; // live-display
                case 22: _screen.WriteToController(data, at); break; // controller
                case 23: _keys.SetReports(data, at); break; // report-keys
                case 24: _keys.ReadKeys(); break; // poll-keys
                case 25: _pins.KeepSetting(data, at); break; // fan-fail-safe
                case 26: _pins.KeepSetting(data, at); break; // tachometer-delays
                case 27: _pins.ReadFanPower(); break; // read-fan-power
                case 28: _pins.KeepSetting(data, at); break; // power-switch
                case 29: _pins.KeepSetting(data, at); break; // watchdog
                case 30: _system.ReadStatus(); break; // read-status
                case 31: _screen.WriteText(data, at); break; // text
                case 32: break; // key-legends
                case 33: _system.SetBaud(data, at); break; // baud
                case 34: _pins.SetPin(data, at); break; // set-pin
                case 35: _pins.ReadPin(data, at); break; // read-pin
            }
        }

        private static int MeasureRow(int row, byte[] data, int at, int available) => CrystalfontzDialect.MeasurePacket(data, at, available);
    }
}
