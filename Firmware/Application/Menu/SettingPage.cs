using NanoBackpack.Boards;

namespace NanoBackpack.Menu
{
    /// <summary>The choices of one setting. Brightness and contrast are shown as they are passed.</summary>
    internal sealed class SettingPage : ListPage
    {
        private readonly MenuItem _setting;
        private readonly string _newProtocol;

        // One string takes far less heap than an array of them.
        private readonly string _choices;

        /// <param name="menu">The open menu.</param>
        /// <param name="setting">What is to be chosen.</param>
        /// <param name="newProtocol">The protocol that has just been chosen, if this page is to ask for its rate. Otherwise null.</param>
        public SettingPage(OwnerMenu menu, MenuItem setting, string newProtocol)
            : base(menu)
        {
            Board board = menu.Services.Board;
            _setting = setting;
            _newProtocol = newProtocol;
            _choices = MenuItems.ChoicesOf(setting, board);
            string[] choices = _choices.Split(' ');
            Count = choices.Length;

            // The host's contrast may be the very reason that nothing can be read, so that list starts from the board's.
            string start = newProtocol != null ? ProtocolList.Named(newProtocol).BaudOn(board).ToString()
                : setting == MenuItem.Contrast ? board.Display.Contrast.ToString()
                : MenuItems.ValueOf(setting, menu);
            while (Index < Count - 1 && (IsLevel ? MenuItems.LevelOf(choices[Index]) < MenuItems.LevelOf(start) : choices[Index] != start))
            {
                Index++;
            }
        }

        private bool IsLevel => _setting is MenuItem.Brightness or MenuItem.Contrast;

        private string Choice => _choices.Split(' ')[Index];

        public override string[] Compose()
        {
            string title = (_setting == MenuItem.Variant ? "Try " : "Set ") + MenuItems.TitleOf(_setting).ToLower();
            if (IsAtWayOut)
            {
                return Entry(title, "Cancel");
            }

            if (_setting == MenuItem.Brightness)
            {
                Menu.View.Brightness = MenuItems.LevelOf(Choice);
            }
            else if (_setting == MenuItem.Contrast)
            {
                Menu.View.Contrast = MenuItems.LevelOf(Choice);
            }

            return Entry(title, Choice.Length + "> ".Length > Menu.View.Columns ? Choice : "> " + Choice);
        }

        public override void Act(Gesture gesture) =>
            base.Act(!IsLevel ? gesture : gesture == Gesture.Up ? Gesture.Next : gesture == Gesture.Down ? Gesture.Previous : gesture);

        // The old protocol's rate may make no sense for the new one, so a protocol is saved only together with a rate.
        protected override void Choose() => Menu.Show(
            _setting == MenuItem.Protocol ? new SettingPage(Menu, MenuItem.Baud, Choice)
            : _newProtocol != null ? SavePage.ForHost(Menu, _newProtocol, Choice)
            : new SavePage(Menu, _setting, MenuItems.EditsFor(_setting, Choice)));
    }
}
