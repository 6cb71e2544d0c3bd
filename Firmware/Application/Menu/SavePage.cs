using System;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Settings;

namespace NanoBackpack.Menu
{
    /// <summary>Edits the board file, and puts the change into effect: a level at once, and anything else by a restart.</summary>
    internal sealed class SavePage : MenuPage
    {
        // Saving stalls the loop, so the page gets this long to be drawn first.
        private const long DrawingTime = 400 * Time.Millisecond;

        private readonly MenuItem _setting;
        private readonly string _edits;
        private readonly long _saveAt;

        /// <param name="menu">The open menu.</param>
        /// <param name="setting">Decides how the change takes effect.</param>
        /// <param name="edits">See <see cref="MenuItems"/>.</param>
        public SavePage(OwnerMenu menu, MenuItem setting, string edits)
            : base(menu)
        {
            _setting = setting;
            _edits = edits;
            _saveAt = menu.Services.Clock.Now() + DrawingTime;
        }

        private bool IsLevel => _setting is MenuItem.Brightness or MenuItem.Contrast;

        public static SavePage ForHost(OwnerMenu menu, string protocol, string baud) =>
            new SavePage(menu, MenuItem.Protocol, MenuItems.EditsForHost(protocol, baud, menu.Services.Board));

        public override string[] Compose() => new string[] { "Saving", IsLevel ? " " : "and restarting" };

        public override void Act(Gesture gesture)
        {
        }

        public override void Poll(long now)
        {
            if (now < _saveAt)
            {
                return;
            }

            // The host may have locked the board since the page before.
            string fault = Menu.Ban;
            IContent file = null;
            try
            {
                if (fault == null)
                {
                    Menu.Links.Serial.PrepareForStall();
                    file = BoardStore.Open();
                    fault = Save(Edited(file));
                }
            }
            catch (Exception)
            {
                Menu.Services.Counters.FlashErrors++;
                fault = BoardUpdate.FlashFailed;
            }
            finally
            {
                file?.Close();
            }

            if (fault != null)
            {
                Menu.Show(new MessagePage(Menu, "Not saved:", fault));
            }
            else if (IsLevel)
            {
                Menu.Show(Menu.Main);
            }
        }

        private IContent Edited(IContent file)
        {
            foreach (string edit in _edits.Split(' '))
            {
                string[] parts = edit.Split('.', '=');
                file = file.Length > IniReader.MaxBytes ? file : BoardEditor.With(file, parts[0], parts[1], parts[2] == "" ? null : parts[2]);
            }

            return file;
        }

        /// <returns>Why nothing has changed, or null.</returns>
        private string Save(IContent file)
        {
            if (file.Length > IniReader.MaxBytes)
            {
                return "file over 16 KB";
            }

            // A level in range cannot make a file unsound, so it needs no check and no trial.
            bool isSaved = IsLevel
                ? BoardStore.Replace(file)
                : BoardUpdate.Discard() && BoardUpdate.Stage(BoardStore.Path, file)
                    && BoardUpdate.Commit(Menu.Services, needsConfirmation: _setting == MenuItem.Variant);
            if (!isSaved)
            {
                return BoardUpdate.FlashFailed;
            }

            foreach (string edit in _edits.Split(' '))
            {
                Menu.Services.Eeprom.YieldToBoardFile(edit.Split('.', '=')[1]);
            }

            if (IsLevel)
            {
                UseLevel(int.Parse(_edits.Split('=')[1]));
            }

            return null;
        }

        private void UseLevel(int level)
        {
            DisplayWiring display = Menu.Services.Board.Display;
            Eeprom eeprom = Menu.Services.Eeprom;
            if (_setting == MenuItem.Brightness)
            {
                Menu.View.HostBrightness = display.Brightness = eeprom.ReconcileWithBoardFile(CommonSettings.Brightness, level);
            }
            else
            {
                Menu.View.HostContrast = display.Contrast = eeprom.ReconcileWithBoardFile(CommonSettings.Contrast, level);
            }

            Menu.Device.SetLevels(Menu.View.HostBrightness, Menu.View.HostContrast);
        }
    }
}
