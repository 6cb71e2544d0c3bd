using NanoBackpack.Inputs;
using NanoBackpack.Links;
using NanoBackpack.Settings;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>What the save command keeps, and at which offsets.</summary>
    internal sealed class SavedSettings
    {
        private const int IsSaved = 0;
        private const int Interface = 1;
        private const int ByteOrder = 2;

        // This notes which calibration keys the board file lacked at the last save. Adding one is an edit, even at its default.
        private const int AbsentKeys = 3;

        private const int Foreground = 4;
        private const int Background = 8;
        private const int Calibration = 12;

        // The board file's calibration is saved too. If the file now gives another, its owner has edited it, and that wins.
        private const int CalibrationBasis = Calibration + (TouchCalibration.TermCount * sizeof(int));

        private const int Length = CalibrationBasis + (TouchCalibration.TermCount * sizeof(int));

        private readonly Services _services;
        private readonly SettingsSection _saved;
        private readonly SettingsSection _common;
        private readonly IHostLinks _links;
        private readonly Session _session;
        private readonly Backlight _backlight;
        private readonly int[] _terms;
        private readonly int[] _boardTerms = new int[TouchCalibration.TermCount];

        public SavedSettings(Session session, Backlight backlight, TouchScreen touch)
        {
            _services = session.Services;
            _saved = _services.Eeprom.Open("mi0283qt", Length);
            _common = _services.Eeprom.Common;
            _links = session.Links;
            _session = session;
            _backlight = backlight;
            _terms = touch == null ? new int[0] : touch.Calibration.Terms;
            _terms.CopyTo(_boardTerms, 0);
        }

        public HostInterface SavedInterface => (HostInterface)_saved.Bytes[Interface];

        /// <summary>Puts all but the links' settings into effect.</summary>
        /// <returns>False if the host has never saved any.</returns>
        public bool Load()
        {
            _backlight.Brightness = _services.Eeprom.ReconcileWithBoardFile(CommonSettings.Brightness, _services.Board.Display.Brightness);
            if (_saved.Bytes[IsSaved] == 0)
            {
                return false;
            }

            _session.HighByte = _saved.Bytes[ByteOrder] & 1;
            _session.Foreground = _saved.ReadInt32(Foreground) & ushort.MaxValue;
            _session.Background = _saved.ReadInt32(Background) & ushort.MaxValue;
            bool isSameBasis = (_saved.Bytes[AbsentKeys] & _services.Board.Touch.GivenKeys) == 0;
            for (int i = 0; i < _terms.Length; i++)
            {
                isSameBasis &= _saved.ReadInt32(CalibrationBasis + (i * sizeof(int))) == _boardTerms[i];
            }

            for (int i = 0; isSameBasis && i < _terms.Length; i++)
            {
                _terms[i] = _saved.ReadInt32(Calibration + (i * sizeof(int)));
            }

            return true;
        }

        public void Save()
        {
            HostInterface chosen = _links.Only == null ? HostInterface.Any : (HostInterface)_links.Only.Kind;
            _links.SaveBaud();
            _links.SaveI2cAddress();
            _common.WriteInt32(CommonSettings.Brightness, _backlight.Brightness);
            _saved.Write(IsSaved, 1);
            _saved.Write(Interface, (int)chosen);
            _saved.Write(ByteOrder, _session.HighByte);
            _saved.Write(AbsentKeys, ~_services.Board.Touch.GivenKeys);
            _saved.WriteInt32(Foreground, _session.Foreground);
            _saved.WriteInt32(Background, _session.Background);
            for (int i = 0; i < _terms.Length; i++)
            {
                _saved.WriteInt32(Calibration + (i * sizeof(int)), _terms[i]);
                _saved.WriteInt32(CalibrationBasis + (i * sizeof(int)), _boardTerms[i]);
            }
        }
    }
}
