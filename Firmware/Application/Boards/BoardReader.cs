using NanoBackpack.Boards;
using NanoBackpack.Protocols;
using NanoBackpack.Settings;

namespace NanoBackpack
{
    /// <summary>Reads a board file section by section. The <see cref="Board"/> holds on to nothing else of it.</summary>
    public sealed class BoardReader
    {
        public readonly Board Board = new Board();

        /// <summary>The key that each GPIO belongs to, by GPIO number; null where the pin is free.</summary>
        public readonly PinClaim[] Claims;

        // In the order of Chip.
        private const string Chips = "esp32 esp32-s3";
        private const int UsualBootButton = 0;

        /// <exception cref="BoardFileException">The file is refused.</exception>
        public BoardReader(byte[] file)
        {
            Sections sections = new Sections(file);
            Section board = sections.Named("board");
            Section display = sections.Named("display");

            Board.Chip = (Chip)board.Choice("chip", Chips);
            PinReader pins = new PinReader(Board.Chip);
            Claims = pins.Claims;

            DisplaySection.Read(display, pins, Board.Display);
            ProtocolRow protocol = HostSection.Read(sections.Named("host"), pins, Board);
            if (protocol.StartsDark && !display.Has("brightness"))
            {
                Board.Display.Brightness = 0;
            }

            if (Board.Display.Has(PanelAbilities.Touch))
            {
                InputSections.ReadTouch(sections.Named("touch"), pins, Board.Touch);
            }

            if (Board.Display.Has(PanelAbilities.Pixels))
            {
                InputSections.ReadControls(sections.Named("controls"), pins, Board);
            }

            InputSections.ReadKeys(sections.Named("keys"), pins, Board);
            Board.Keys.HasTouchButtons &= protocol.HasKeys;
            OutputSection.Read(sections.Named("outputs"), pins, Board);
            ReadBootButton(board, pins);
            NoteCommonKeys(sections.Named("host"), display);
            sections.RefuseUnread(display.Text("panel"));
        }

        private void NoteCommonKeys(Section host, Section display)
        {
            string[] keys = CommonSettings.Keys.Split(' ');
            for (int bit = 0; bit < keys.Length; bit++)
            {
                Board.CommonKeys |= host.Has(keys[bit]) || display.Has(keys[bit]) ? 1 << bit : 0;
            }
        }

        private void ReadBootButton(Section section, PinReader pins)
        {
            const string Key = "boot_button";
            if (section.Has(Key))
            {
                Board.BootButton = pins.Optional(section, Key, PinUse.PulledUpInput);
                return;
            }

            PinClaim other = Claims[UsualBootButton];
            if (other != null)
            {
                throw new BoardFileException(other.Line, "GPIO0 is the BOOT button; to free it, set boot_button under [board]");
            }

            Board.BootButton = UsualBootButton;
            Claims[UsualBootButton] = new PinClaim { Section = section.Name, Key = Key, Use = PinUse.PulledUpInput };
        }
    }
}
