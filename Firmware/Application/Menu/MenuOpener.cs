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

        /// <summary>Null while it is closed.</summary>
        public OwnerMenu Menu;

        private const long TouchInterval = 250 * Time.Millisecond;
        private const long LongTouchTime = 5 * TouchInterval;

        private readonly Services _services;
        private readonly HostLinks _links;
        private readonly IDevice _device;
        private readonly TouchScreen _touch;

        // This is null unless the board file has dim_after.
        private readonly IdleDimmer _dimmer;

        private Keypad _keypad;
        private long _touchedAt = Time.Never;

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
            Menu = new OwnerMenu(_services, _links, _device, new MenuControls(_services.Board.Keys, _keypad, _touch));
            DueAt = 0;
        }

        public void Poll(bool isBootDown, long now)
        {
            if (Menu != null)
            {
                if (!Menu.Poll(isBootDown, now))
                {
                    Menu = null;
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
                _touchedAt = Time.Never;
            }
            else if (_touchedAt == Time.Never)
            {
                _touchedAt = now;
            }
            else if (now - _touchedAt >= LongTouchTime)
            {
                _touchedAt = Time.Never;
                Open();
            }
        }
    }
}
