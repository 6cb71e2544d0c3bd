using System.Collections;
using NanoBackpack.Boards;
using NanoBackpack.Protocols;
using NanoBackpack.Settings;

namespace NanoBackpack
{
    /// <summary>Every protocol. The board file, the tool and the tests read this list; there is no other.</summary>
    public static class ProtocolList
    {
        /// <summary>The rows are made on each call, so that they take no heap once the board has started.</summary>
        /// <returns>Null after the last.</returns>
        public static ProtocolRow At(int index) => index switch
        {
            0 => Protocols.Auto.AutoProtocol.Row,
            1 => Protocols.Mpth.MpthProtocol.Row,
            2 => Protocols.MatrixOrbital.MatrixOrbitalProtocol.LegacyRow,
            3 => Protocols.MatrixOrbital.MatrixOrbitalProtocol.CurrentRow,
            4 => Protocols.Usb2Lcd.Usb2LcdProtocol.Row,
            5 => Protocols.Mi0283qt.Mi0283qtProtocol.Row,
            6 => Protocols.SerLcd.SerLcdProtocol.Row,
            7 => Protocols.Crystalfontz.CrystalfontzProtocol.Row,
            8 => Protocols.Adafruit.AdafruitProtocol.Row,
            9 => Protocols.Newhaven.NewhavenProtocol.Row,
            10 => Protocols.Crystalfontz634.Crystalfontz634Protocol.Row,
            11 => Protocols.Parallax.ParallaxProtocol.Row,
            12 => Protocols.Vt100.Vt100Protocol.Row,
            _ => null,
        };

        /// <summary>Together the rows take some 4 KB, so a running board looks at one at a time instead.</summary>
        public static ProtocolRow[] All()
        {
            ArrayList rows = new ArrayList();
            for (ProtocolRow row; (row = At(rows.Count)) != null;)
            {
                rows.Add(row);
            }

            return (ProtocolRow[])rows.ToArray(typeof(ProtocolRow));
        }

        public static ProtocolRow Named(string name)
        {
            ProtocolRow row = At(0);
            for (int index = 1; row != null && row.Name != name; index++)
            {
                row = At(index);
            }

            return row;
        }

        /// <summary>Lifts every lock that a protocol has saved in these settings.</summary>
        public static void LiftLocks(Eeprom eeprom) => Protocols.MatrixOrbital.SavedLock.Lift(eeprom);

        /// <summary>The protocol of a board file that names none.</summary>
        public static ProtocolRow DefaultFor(DisplayWiring display) =>
            display.Has(PanelAbilities.Pixels) ? Protocols.Mi0283qt.Mi0283qtProtocol.Row : Protocols.Auto.AutoProtocol.Row;
    }
}
