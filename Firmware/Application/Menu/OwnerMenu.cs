using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Links;
using NanoBackpack.Protocols;
using NanoBackpack.Pwm;
using NanoBackpack.Text;

namespace NanoBackpack.Menu
{
    /// <summary>The open menu: gives gestures to one page at a time, shows it over the host's screen, and closes when left alone.</summary>
    internal sealed class OwnerMenu
    {
        public readonly Services Services;
        public readonly HostLinks Links;
        public readonly IDevice Device;
        public readonly MenuControls Controls;
        public readonly MenuView View = new MenuView();
        public readonly MainPage Main;

        /// <summary>Null once the menu is off the screen.</summary>
        public MenuPage Page;

        private const long IdleLimit = 30 * Time.Second;

        private const string Hint = "tap:next hold:choose";
        private const string ShortHint = "tap:next hold:OK";

        // A notice leaves out empty lines, so a blank one needs a space.
        private const string BlankLine = " ";

        private long _closeAt;

        public OwnerMenu(Services services, HostLinks links, IDevice device, MenuControls controls)
        {
            Services = services;
            Links = links;
            Device = device;
            Controls = controls;
            device.Describe(View);
            Main = new MainPage(this);
            Show(services.Board.Trial == Trial.NeedsConfirmation ? new TrialPage(this)
                : View.Rows < MenuView.ScaledRows ? new MessagePage(this, "Tap BOOT: next", "Hold it: choose")
                : Main);
        }

        /// <summary>Why nothing may be changed, or null.</summary>
        public string Ban => Services.IsLocked ? "Data lock is on" : Services.Board.Host.IsMenuReadOnly ? "menu = no" : null;

        /// <summary>Goes to a page. Null closes the menu.</summary>
        public void Show(MenuPage page)
        {
            Page?.Leave();
            Page = page;
            Controls.IgnoresPlace = page != null && page.IgnoresPlace;
            Redraw();
        }

        /// <summary>Shows the page as it now is, and starts the idle time again.</summary>
        public void Redraw()
        {
            _closeAt = Services.Clock.Now() + IdleLimit;
            if (Page == null)
            {
                // Restarting undoes a trial that has not been confirmed.
                Services.IsRestartRequested |= Services.Board.Trial == Trial.NeedsConfirmation;
                Device.HideNotice();
                return;
            }

            View.Brightness = PwmOutput.FullLevel;
            View.Contrast = Services.Board.Display.Contrast;
            View.Lines = WithHelp(Page.Compose());
            Device.ShowMenu(View);
        }

        /// <returns>False once the menu has closed.</returns>
        public bool Poll(bool isBootDown, long now)
        {
            if (Services.IsRestartRequested)
            {
                return true;
            }

            Device.Describe(View);
            Gesture gesture = Controls.Read(isBootDown, View, now);
            if (Page == null)
            {
                // The key that closed the menu must not reach the host, unless it has stuck.
                if (Controls.IsBusy && now < _closeAt)
                {
                    return true;
                }

                Controls.GiveBack();
                return false;
            }

            if (gesture != Gesture.None)
            {
                Page.Act(gesture);
            }
            else if (now >= _closeAt)
            {
                Show(null);
            }
            else
            {
                Page.Poll(now);
            }

            return true;
        }

        /// <summary>Puts a note at the right end of a line, if there is room for both.</summary>
        public string Spread(string line, string note) =>
            line.Length + note.Length < View.Columns ? line + note.PadLeft(View.Columns - line.Length) : line;

        /// <summary>Drops the last hyphen of a name that is one character too long for a row.</summary>
        public string Squeeze(string name)
        {
            int hyphen = name.LastIndexOf('-');
            return name.Length == View.Columns + 1 && hyphen > 0 ? name.Substring(0, hyphen) + name.Substring(hyphen + 1) : name;
        }

        // Where two rows are spare, they say how to work the menu.
        private string[] WithHelp(string[] lines)
        {
            if (View.Rows < MenuView.ScaledRows || lines.Length != 2 || !Page.TakesHelp
                || (lines[1].Length > View.Columns && !View.ShrinksLongLines))
            {
                return lines;
            }

            string hint = View.Columns < Hint.Length ? ShortHint : Hint;
            return Controls.NeedsButtons
                ? new string[] { lines[0], lines[1], hint, ButtonRow() }
                : new string[] { lines[0], lines[1], BlankLine, hint };
        }

        private string ButtonRow()
        {
            string[] labels = MenuControls.ButtonLabels.Split(' ');
            string row = "";
            for (int index = 0; index < labels.Length; index++)
            {
                string label = labels[index];
                int width = ((index + 1) * View.Columns / labels.Length) - row.Length - "[]".Length;
                width = width > label.Length ? width : label.Length;
                row += "[" + label.PadLeft((width + label.Length) / 2).PadRight(width) + "]";
            }

            return row;
        }
    }
}
