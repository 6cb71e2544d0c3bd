// Generated from the [Command] attributes. Do not edit it: Firmware/Protocols/README.md says how to write it again.
using NanoBackpack.Core;

namespace NanoBackpack.Protocols.SerLcd
{
    public sealed partial class SerLcdDialect
    {
        private Counters _tableCounters;

        partial void AddCommands(CommandTable table)
        {
            _tableCounters = table.Counters;
            table.Open(this, rows: 21, unknownLength: 0);
            table.Run = RunRow;
            table.Measure = MeasureRow;

            // The row, its code or its range of codes, and its length.
            table.AddRange(1, 1, 2, 0); // light-full-or-off
            table.AddRange(2, 3, 7, 0); // size
            table.Add(3, 8, 0); // reset
            table.Add(4, 9, 0); // toggle-splash
            table.Add(5, 10, 0); // save-splash
            table.AddRange(6, 11, 23, 0); // baud
            table.Add(7, 24, 1); // contrast
            table.Add(8, 25, 1); // i2c-address
            table.Add(9, 26, 0); // toggle-rx-rescue
            table.AddRange(10, 27, 34, 8); // define-glyph
            table.AddRange(11, 35, 42, 0); // print-glyph
            table.Add(12, 43, 3); // colour
            table.Add(13, 44, 0); // show-version
            table.Add(14, 45, 0); // clear
            table.AddRange(15, 46, 47, 0); // messages-on-or-off
            table.AddRange(16, 48, 49, 0); // splash-on-or-off
            table.Add(17, 124, 0); // print-bar
            table.AddRange(18, 128, 217, 0); // light-step
            table.Add(19, 254, CommandTable.Optional); // stray-display-off
        }

        private void RunRow(int row, byte[] data, int at)
        {
            switch (row)
            {
                case 0: _tableCounters.Unknown++; break;
                case 1: _settings.SwitchLight(data, at); break; // light-full-or-off
                case 2: SetSize(data, at); break; // size
                case 3: Restart(); break; // reset
                case 4: _settings.ToggleSplash(); break; // toggle-splash
                case 5: _settings.SaveSplash(); break; // save-splash
                case 6: _settings.SetBaud(data, at); break; // baud
                case 7: _settings.SetContrast(data, at); break; // contrast
                case 8: _settings.SetI2cAddress(data, at); break; // i2c-address
                case 9: break; // toggle-rx-rescue
                case 10: _settings.DefineGlyph(data, at); break; // define-glyph
                case 11: PrintGlyph(data, at); break; // print-glyph
                case 12: _settings.SetColour(data, at); break; // colour
                case 13: ShowVersion(); break; // show-version
                case 14: Clear(); break; // clear
                case 15: break; // messages-on-or-off
                case 16: _settings.SwitchSplash(data, at); break; // splash-on-or-off
                case 17: PrintBar(data, at); break; // print-bar
                case 18: _settings.SetLightStep(data, at); break; // light-step
                case 19: RunArgument(data, at); break; // stray-display-off
                case 20: _tableCounters.Unknown++; break; // stray-display-off, without arguments
            }
        }

        private static int MeasureRow(int row, byte[] data, int at, int available) => row switch
        {
            19 => SerLcdDialect.MeasureDisplayOff(data, at, available),
            _ => 0,
        };
    }
}
