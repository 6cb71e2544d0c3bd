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
            new SavePage(menu, MenuItem.Protocol, MenuItems.EditsForHost(protocol, baud, menu.Services.Board.Display));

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

            string fault;
            try
            {
                // The host may have locked the board since the page before.
                fault = Menu.Ban ?? Save();
            }
            catch (Exception)
            {
                Menu.Services.Counters.FlashErrors++;
                fault = BoardUpdate.FlashFailed;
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

        /// <returns>Why nothing has changed, or null.</returns>
        private string Save()
        {
            Services services = Menu.Services;
            IContent file = BoardStore.Open();
            string[] edits = _edits.Split(' ');
            for (int index = 0; file.Length <= IniReader.MaxBytes && index < edits.Length; index++)
            {
                string[] parts = edits[index].Split('.', '=');
                file = BoardEditor.With(file, parts[0], parts[1], parts[2] == "" ? null : parts[2]);
            }

            if (file.Length > IniReader.MaxBytes)
            {
                return "file over 16 KB";
            }

            // A level in range cannot make a file unsound, so it needs no check and no trial.
            string fault = !IsLevel ? BoardUpdate.RestartWith(services, file, needsConfirmation: _setting == MenuItem.Variant)
                : BoardStore.Replace(file) ? null : BoardUpdate.FlashFailed;
            for (int index = 0; fault == null && index < edits.Length; index++)
            {
                services.Eeprom.YieldToBoardFile(edits[index].Split('.', '=')[1]);
            }

            if (fault == null && IsLevel)
            {
                UseLevel(int.Parse(_edits.Split('=')[1]));
            }

            return fault;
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
