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
    internal sealed class MenuOpener
    {
        /// <summary>When <see cref="Poll"/> is next needed.</summary>
        public long DueAt;

        /// <summary>Null while it is closed.</summary>
        public OwnerMenu Menu;

        private const long TouchInterval = 250 * Time.Millisecond;
        private const int SamplesOfLongTouch = 6;

        private readonly Services _services;
        private readonly HostLinks _links;
        private readonly IDevice _device;
        private readonly TouchScreen _touch;
        private Keypad _keypad;
        private int _touchedSamples;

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

            if (board.Trial == Trial.NeedsConfirmation)
            {
                Open();
            }
        }

        public void Open()
        {
            _keypad ??= new Keypad(_services, null);
            Menu = new OwnerMenu(_services, _links, _device, new MenuControls(_services.Board.Keys, _keypad, _touch));
            DueAt = 0;
        }

        public void Poll(bool isBootDown, long now)
        {
            if (Menu != null)
            {
                Menu = Menu.Poll(isBootDown, now) ? Menu : null;
                return;
            }

            // A host that draws pixels gives touches its own meanings.
            if (_touch == null || _device is not TextDevice || _services.Board.Host.IsMenuReadOnly)
            {
                DueAt = Time.Never;
                return;
            }

            // A touch button that is held down is one of the host's keys.
            DueAt = now + TouchInterval;
            bool isTouched = _touch.Measure() != TouchState.Released && _keypad.Read() == 0;
            _touchedSamples = isTouched ? _touchedSamples + 1 : 0;
            if (_touchedSamples == SamplesOfLongTouch)
            {
                _touchedSamples = 0;
                Open();
            }
        }
    }
}
