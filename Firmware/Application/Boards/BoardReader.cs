using NanoBackpack.Boards;
using NanoBackpack.Links;
using NanoBackpack.Panels;
using NanoBackpack.Protocols;
using NanoBackpack.Pwm;
using NanoBackpack.Settings;

namespace NanoBackpack
{
    /// <summary>Has each part read its keys from a board file. The <see cref="Board"/> holds on to nothing else of it.</summary>
    public sealed class BoardReader
    {
        public readonly Board Board = new Board();

        /// <summary>The key that each GPIO belongs to, by GPIO number; null where the pin is free.</summary>
        public readonly PinClaim[] Claims;

        internal const string Keys = "[board] chip boot_button [host] service menu";

        // The names are in the order of Chip.
        private const string Chips = "esp32 esp32-s3";

        // The names are in the order of ServiceAccess.
        private const string ServiceChoices = "yes read-only no";

        private const int UsualBootButton = 0;

        private readonly Sections _file;
        private readonly PinReader _pins;

        /// <exception cref="BoardFileException">The file is refused.</exception>
        public BoardReader(byte[] file)
        {
            _file = new Sections(file, BoardKeys.All());
            Board.Chip = (Chip)_file.Named("board").Choice("chip", Chips);
            _pins = new PinReader(Board.Chip, _file.Faults);
            Claims = _pins.Claims;

            ProtocolRow[] protocols = ProtocolList.All();
            ReadPanel(ProtocolChoice.UsesGrid(_file, protocols));
            ProtocolRow protocol = ProtocolChoice.Read(_file, protocols, Board);
            foreach (LinkRow link in LinkList.All())
            {
                link.ReadKeys(_file, _pins, Board);
            }

            Board.Host.Service = (ServiceAccess)_file.Named("host").Choice("service", ServiceChoices);
            Board.Host.IsMenuReadOnly = _file.Named("host").Has("menu") && !_file.Named("host").Flag("menu");
            ReadInputsAndOutputs();

            // The keys of every protocol are checked, so that changing the protocol cannot uncover a fault.
            foreach (ProtocolRow any in protocols)
            {
                if (any.ReadKeys != null && any.RunsOn(Board.Display))
                {
                    any.ReadKeys(_file, _pins, Board);
                }
            }

            FitToProtocol(protocol);
            CountPwmChannels();
            ReadBootButton();
            NoteCommonKeys();
            _file.RefuseUnread(Board.Display.Panel);
            _file.Faults.ThrowIfAny();
            Board.Warnings = _file.Faults.Warnings;
        }

        private void ReadPanel(bool usesGrid)
        {
            Section section = _file.Named("display");
            PanelRow[] panels = PanelList.All();
            int index = section.Choice("panel", Row.NamesOf(panels), -1);
            if (index < 0)
            {
                section.RefuseMissing("panel");
            }
            else
            {
                Board.Display = panels[index].Module;
            }

            Board.Display.IsGrid = usesGrid && Board.Display.Has(PanelAbilities.Grid);
            Board.Display.Read(section, _pins);
        }

        private void ReadInputsAndOutputs()
        {
            Section touch = _file.Named("touch");
            if (Board.Display.Has(PanelAbilities.Touch) && !touch.IsEmpty)
            {
                Board.Touch.Read(touch, _pins);
            }

            Board.Keys.Read(_file.Named("keys"), _pins, Board.Touch);
            Board.Outputs.Read(_file.Named("outputs"), _pins);
        }

        private void FitToProtocol(ProtocolRow protocol)
        {
            if (protocol.StartsDark && !_file.Named("display").Has("brightness"))
            {
                Board.Display.Brightness = 0;
            }

            // Buttons that could send nothing would only take room from the text.
            Board.Keys.HasTouchButtons &= protocol.HasKeys;
        }

        private void CountPwmChannels()
        {
            int needed = PwmBank.ChannelsNeeded(Board);
            int available = ChipPins.PwmChannels(Board.Chip);
            if (needed > available)
            {
                _file.Named("outputs").Refuse(
                    "pins", "this wiring takes " + needed + " PWM channels, and the " + ChipPins.Name(Board.Chip) + " has " + available);
            }
        }

        private void ReadBootButton()
        {
            const string Key = "boot_button";
            Section section = _file.Named("board");
            PinClaim other = Claims[UsualBootButton];
            if (section.Has(Key))
            {
                Board.BootButton = _pins.Optional(section, Key, PinUse.PulledUpInput);
            }
            else if (other != null)
            {
                _file.Faults.AddDependent(other.Line, "GPIO0 is the BOOT button; to free it, set boot_button under [board]");
            }
            else
            {
                Board.BootButton = UsualBootButton;
                Claims[UsualBootButton] = new PinClaim { Section = section.Name, Key = Key, Use = PinUse.PulledUpInput };
            }
        }

        private void NoteCommonKeys()
        {
            Section host = _file.Named("host");
            Section display = _file.Named("display");
            string[] keys = CommonSettings.Keys.Split(' ');
            for (int bit = 0; bit < keys.Length; bit++)
            {
                Board.CommonKeys |= host.Has(keys[bit]) || display.Has(keys[bit]) ? 1 << bit : 0;
            }
        }
    }
}
