using System.Device.Gpio;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Pwm;
using NanoBackpack.Settings;

namespace NanoBackpack
{
    /// <summary>What the parts of one running backpack share.</summary>
    public sealed class Services
    {
        public readonly Board Board;
        public readonly IClock Clock;
        public readonly Counters Counters = new Counters();
        public readonly Eeprom Eeprom = new Eeprom();

        /// <summary>Set to restart the board once replies are out and settings are saved.</summary>
        public bool IsRestartRequested;

        /// <summary>True while the owner's menu has the screen, BOOT and the other inputs.</summary>
        public bool IsMenuOpen;

        /// <summary>The protocol that <c>auto</c> has chosen, or null.</summary>
        public string ChosenProtocol;

        /// <summary>The bits of the data lock that is in force, as the protocol numbers them, or 0.</summary>
        public int DataLock;

        private GpioController _gpio;
        private PwmBank _pwm;

        public Services(Board board, IClock clock)
        {
            Board = board;
            Clock = clock;
            Eeprom.Counters = Counters;
            Eeprom.KeysInBoardFile = board.CommonKeys;
        }

        public bool IsLocked => DataLock != 0;

        /// <summary>Opened on first use, so that code which touches no pin can be tested without hardware.</summary>
        public GpioController Gpio => _gpio ??= new GpioController();

        /// <inheritdoc cref="Gpio"/>
        public PwmBank Pwm => _pwm ??= new PwmBank(Board);
    }
}
