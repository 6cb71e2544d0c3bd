using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Panels.Colour;
using NanoBackpack.Protocols.Character;

namespace NanoBackpack.Menu
{
    /// <summary>Asks whether the panel variant on trial gives the right picture. Without an answer the board goes back.</summary>
    internal sealed class TrialPage : MenuPage
    {
        private const int TrialSeconds = 20;

        // Green stands in for a colour's lightness.
        private const int Green = 0x00FF00;

        private readonly long _endsAt;
        private int _secondsLeft = TrialSeconds;

        public TrialPage(OwnerMenu menu)
            : base(menu)
        {
            _endsAt = menu.Services.Clock.Now() + (TrialSeconds * Time.Second);
        }

        public override bool IgnoresPlace => true;

        // Mirrored text is plain to see, but a negative is not, so the page says how it should look.
        public override string[] Compose()
        {
            bool isLightOnDark = Menu.Device is TextDevice && Menu.Services.Board.Display is TftModule module
                && (module.Look.Foreground & Green) > (module.Look.Background & Green);
            return new string[]
            {
                isLightOnDark ? "Light text on dark?" : "Dark text on light?",
                "Yes: hold to keep",
                "No: tap for next",
                "Going back in " + _secondsLeft.ToString().PadLeft(2) + " s",
            };
        }

        public override void Act(Gesture gesture)
        {
            string variant = MenuItems.ValueOf(MenuItem.Variant, Menu);
            if (gesture == Gesture.Choose)
            {
                Menu.Show(BoardUpdate.Keep(Menu.Services)
                    ? new MessagePage(Menu, "Panel kept:", variant)
                    : new MessagePage(Menu, "Not saved:", BoardUpdate.FlashFailed));
                return;
            }

            string[] variants = MenuItems.Variants.Split(' ');
            string next = variants[(Names.IndexOf(MenuItems.Variants, variant) + 1) % variants.Length];
            Menu.Show(new SavePage(Menu, MenuItem.Variant, MenuItems.EditsFor(MenuItem.Variant, next)));
        }

        public override void Poll(long now)
        {
            int secondsLeft = (int)((_endsAt - now + Time.Second - 1) / Time.Second);
            if (secondsLeft <= 0)
            {
                Menu.Show(null);
            }
            else if (secondsLeft != _secondsLeft)
            {
                _secondsLeft = secondsLeft;
                Menu.Redraw();
            }
        }
    }
}
