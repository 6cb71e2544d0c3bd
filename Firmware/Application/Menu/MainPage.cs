namespace NanoBackpack.Menu
{
    /// <summary>The list of all that the menu can do on this board.</summary>
    internal sealed class MainPage : ListPage
    {
        private readonly byte[] _items = new byte[MenuItems.Count];

        public MainPage(OwnerMenu menu)
            : base(menu)
        {
            for (byte item = 0; item < MenuItems.Count; item++)
            {
                if (MenuItems.Applies((MenuItem)item, menu))
                {
                    _items[Count++] = item;
                }
            }
        }

        private MenuItem Item => (MenuItem)_items[Index];

        public override string[] Compose() =>
            IsAtWayOut ? Entry("Exit", "Back to the host") : Entry(MenuItems.TitleOf(Item), MenuItems.ValueOf(Item, Menu));

        protected override void Choose() => Menu.Show(
            Item == MenuItem.Status ? new StatusPage(Menu)
            : Menu.Ban != null ? new MessagePage(Menu, "Cannot change:", Menu.Ban)
            : Item == MenuItem.Finder ? new FinderPage(Menu)
            : Item == MenuItem.Calibration ? new CalibrationPage(Menu)
            : new SettingPage(Menu, Item, null));
    }
}
