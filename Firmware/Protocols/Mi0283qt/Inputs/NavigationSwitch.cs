using System.Device.Gpio;
using NanoBackpack.Boards;
using NanoBackpack.Core;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>A five-way switch. A push is one step, however long it is held; right and up are positive.</summary>
    internal sealed class NavigationSwitch : HandControl
    {
        // The bits of the state are right, left, up and down, from this one up.
        private const int FirstWayBit = 0x10;

        private const long Interval = 25 * Time.Millisecond;

        private readonly PushCounter[] _ways;

        public NavigationSwitch(GpioController gpio, ControlWiring wiring)
            : base(gpio, wiring.NavigationSwitch, axes: 2, Interval)
        {
            _ways = new PushCounter[]
            {
                new PushCounter(gpio, wiring.NavigationRight),
                new PushCounter(gpio, wiring.NavigationLeft),
                new PushCounter(gpio, wiring.NavigationUp),
                new PushCounter(gpio, wiring.NavigationDown),
            };
        }

        public static bool IsWired(ControlWiring wiring) =>
            wiring.NavigationUp != Board.NoPin || wiring.NavigationDown != Board.NoPin
            || wiring.NavigationLeft != Board.NoPin || wiring.NavigationRight != Board.NoPin
            || wiring.NavigationSwitch != Board.NoPin;

        public override bool CollectMoves()
        {
            int active = 0;
            for (int way = 0; way < _ways.Length; way++)
            {
                // Reading the level first ensures that a contact seen down has had its push counted.
                bool isDown = _ways[way].IsDown;
                int pushes = _ways[way].TakePushes();
                if (isDown || pushes != 0)
                {
                    active |= FirstWayBit << way;
                    Move(way / 2, way % 2 == 0 ? pushes : -pushes);
                }
            }

            State |= IsLent ? 0 : active;
            return active != 0;
        }
    }
}
