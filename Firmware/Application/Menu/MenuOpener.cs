using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Drivers;
using NanoBackpack.Inputs;
using NanoBackpack.Links;
using NanoBackpack.Panels.Colour;
using NanoBackpack.Protocols;
using NanoBackpack.Protocols.Character;

namespace NanoBackpack.Menu
{
    /// <summary>Watches for a long touch, creates the menu, and drops it when it closes. A closed menu takes no other heap.</summary>
    /// <remarks>The menu and the dimmer both borrow the host's inputs, so the dimmer runs from here while the menu is closed.</remarks>
    internal sealed class MenuOpener
    {
        /// <summary>When <see cref="Poll"/> is next needed.</summary>
        public long DueAt;

        private const long TouchInterval = 250 * Time.Millisecond;
        private const long LongTouchTime = 6 * TouchInterval;

        private readonly Services _services;
        private readonly HostLinks _links;
        private readonly IDevice _device;
        private readonly TouchScreen _touch;

        // This is null unless the board file has dim_after.
        private readonly IdleDimmer _dimmer;

        private Keypad _keypad;

        // This is null while the menu is closed.
        private OwnerMenu _menu;

        // A touch that lasts until then opens the menu. Only a release sets it, so a screen that is always pressed never does.
        private long _longTouchAt = Time.Never;

        public MenuOpener(Services services, HostLinks links, IDevice device)
        {
            Board board = services.Board;
            _services = services;
            _links = links;
            _device = device;
            _keypad = device.Keypad;
            _touch = device.Touch;
            if (_touch == null && board.Touch.IsWired && board.Display is TftModule module)
            {
                _touch = new TouchScreen(services, module.Width, module.Height);
            }

            if (board.Display.DimAfterSeconds > 0)
            {
                _keypad ??= new Keypad(services, null);
                _dimmer = new IdleDimmer(services, links, device, _keypad, _touch);
            }

            if (board.Trial == Trial.NeedsConfirmation)
            {
                Open();
            }
        }

        /// <summary>True while a press only wakes the screen.</summary>
        public bool IsWaking => _dimmer != null && _dimmer.HasInputs;

        public void Open()
        {
            _dimmer?.Restart(_services.Clock.Now());
            _keypad ??= new Keypad(_services, null);
            _menu = new OwnerMenu(_services, _links, _device, new MenuControls(_services.Board.Keys, _keypad, _touch, _device.Controls));
            _services.IsMenuOpen = true;
            _longTouchAt = Time.Never;
            DueAt = 0;
        }

        public void Poll(bool isBootDown, long now)
        {
            if (_menu != null)
            {
                if (!_menu.Poll(isBootDown, now))
                {
                    _menu = null;
                    _services.IsMenuOpen = false;
                    _dimmer?.Restart(now);
                }

                return;
            }

            _dimmer?.Poll(isBootDown, now);

            // A host that draws pixels gives touches its own meanings.
            if (_touch == null || _device is not TextDevice || _services.Board.Host.IsMenuReadOnly)
            {
                DueAt = _dimmer == null ? Time.Never : now;
                return;
            }

            // A touch button that is held down is one of the host's keys.
            DueAt = _dimmer == null ? now + TouchInterval : now;
            if (_touch.Measure() == TouchState.Released || _keypad.Read() != 0 || IsWaking)
            {
                _longTouchAt = now + LongTouchTime;
            }
            else if (now >= _longTouchAt)
            {
                Open();
            }
        }
    }
}
