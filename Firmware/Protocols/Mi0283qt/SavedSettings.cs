using NanoBackpack.Core;
using NanoBackpack.Inputs;
using NanoBackpack.Links;
using NanoBackpack.Settings;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>What the save command keeps, and where in the EEPROM image.</summary>
    internal sealed class SavedSettings
    {
        private const int IsSaved = EepromMap.Mi0283qt;
        private const int Interface = IsSaved + 1;
        private const int ByteOrder = IsSaved + 2;
        private const int Foreground = IsSaved + 4;
        private const int Background = IsSaved + 8;
        private const int Calibration = IsSaved + 12;

        // The board file's calibration at the time. If it now gives another, its owner has edited it, and that wins.
        private const int CalibrationBasis = Calibration + (TouchCalibration.TermCount * sizeof(int));

        private readonly Services _services;
        private readonly Eeprom _eeprom;
        private readonly IHostLinks _links;
        private readonly Session _session;
        private readonly Backlight _backlight;
        private readonly int[] _terms;
        private readonly int[] _boardTerms = new int[TouchCalibration.TermCount];

        public SavedSettings(Services services, IHostLinks links, Session session, Backlight backlight, TouchScreen touch)
        {
            _services = services;
            _eeprom = services.Eeprom;
            _links = links;
            _session = session;
            _backlight = backlight;
            _terms = touch == null ? new int[0] : touch.Calibration.Terms;
            _terms.CopyTo(_boardTerms, 0);
        }

        public HostInterface SavedInterface => (HostInterface)_eeprom.Bytes[Interface];

        /// <summary>Puts all but the links' settings into effect.</summary>
        /// <returns>False if the host has never saved any.</returns>
        public bool Load()
        {
            _backlight.Brightness = _eeprom.Follow(EepromMap.Brightness, _services.Board.Display.Brightness);
            if (_eeprom.Bytes[IsSaved] == 0)
            {
                return false;
            }

            _session.HighByte = _eeprom.Bytes[ByteOrder] & 1;
            _session.Foreground = _eeprom.ReadInt32(Foreground) & ushort.MaxValue;
            _session.Background = _eeprom.ReadInt32(Background) & ushort.MaxValue;
            bool isSameBasis = true;
            for (int i = 0; i < _terms.Length; i++)
            {
                isSameBasis &= _eeprom.ReadInt32(CalibrationBasis + (i * sizeof(int))) == _boardTerms[i];
            }

            for (int i = 0; isSameBasis && i < _terms.Length; i++)
            {
                _terms[i] = _eeprom.ReadInt32(Calibration + (i * sizeof(int)));
            }

            return true;
        }

        public void Save()
        {
            HostInterface chosen = _links.Only == null ? HostInterface.Any
                : _links.Only == _links.Serial ? HostInterface.Uart
                : HostInterface.I2c;
            _links.SaveBaud();
            _links.SaveI2cAddress();
            _eeprom.WriteInt32(EepromMap.Brightness, _backlight.Brightness);
            _eeprom.Write(IsSaved, 1);
            _eeprom.Write(Interface, (int)chosen);
            _eeprom.Write(ByteOrder, _session.HighByte);
            _eeprom.WriteInt32(Foreground, _session.Foreground);
            _eeprom.WriteInt32(Background, _session.Background);
            for (int i = 0; i < _terms.Length; i++)
            {
                _eeprom.WriteInt32(Calibration + (i * sizeof(int)), _terms[i]);
                _eeprom.WriteInt32(CalibrationBasis + (i * sizeof(int)), _boardTerms[i]);
            }
        }
    }
}
