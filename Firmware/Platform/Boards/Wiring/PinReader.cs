namespace NanoBackpack.Boards
{
    /// <summary>Reads the keys that name pins, and gives each pin to one key that it is fit for.</summary>
    public sealed class PinReader
    {
        public readonly Chip Chip;

        /// <summary>The key that each GPIO belongs to, by GPIO number. It is null where the pin is free.</summary>
        public readonly PinClaim[] Claims = new PinClaim[ChipPins.Count];

        private const string NotWired = "none";

        private readonly FileFaults _faults;
        private readonly bool _isChipCertain;

        /// <summary>
        /// Create the reader straight after reading the key <c>chip</c>. After an earlier fault, the chip counts as uncertain.
        /// </summary>
        public PinReader(Chip chip, FileFaults faults)
        {
            Chip = chip;
            _faults = faults;
            _isChipCertain = !faults.HasAny;
        }

        public int Required(Section section, string key, PinUse use)
        {
            int pin = Optional(section, key, use);
            if (pin == Board.NoPin)
            {
                section.RefuseMissing(key);
            }

            return pin;
        }

        public int Optional(Section section, string key, PinUse use)
        {
            int[] pins = List(section, key, use, 1);
            return pins.Length == 0 ? Board.NoPin : pins[0];
        }

        /// <summary>Reads pins with commas or spaces between them. A list that is refused gives none.</summary>
        public int[] List(Section section, string key, PinUse use, int most)
        {
            string text = section.Text(key);
            if (text == null || text == NotWired)
            {
                return new int[0];
            }

            // Taking "4; 13; 14" for one pin and a comment would silently lose the other two.
            if (most > 1 && section.Find(key).HasNumbersAsComment)
            {
                return Refuse(section, key, "a semicolon starts a comment; put commas between pins");
            }

            int[] found = new int[most];
            int count = 0;
            foreach (string word in text.Split(',', ' '))
            {
                if (word == "" || word == "gpio")
                {
                    continue;
                }

                int pin = Numbers.Parse(word.Substring(word.StartsWith("gpio") ? 4 : word.StartsWith("io") ? 2 : 0), 10);
                if (pin == Numbers.Invalid)
                {
                    return RefuseAsNoPin(section, key);
                }

                if (count == most)
                {
                    return Refuse(section, key, key + " takes " + (most == 1 ? "one pin" : "at most " + most + " pins"));
                }

                found[count++] = pin;
            }

            if (count == 0)
            {
                return RefuseAsNoPin(section, key);
            }

            int[] pins = new int[count];
            for (int index = 0; index < count; index++)
            {
                pins[index] = found[index];
                Claim(pins[index], new PinClaim
                {
                    Section = section.Name,
                    Key = key,
                    Index = index,
                    Line = section.LineOf(key),
                    Use = use,
                });
            }

            return pins;
        }

        private void Claim(int pin, PinClaim claim)
        {
            string fault = WhyUnfit(pin, claim);
            if (fault != null && _isChipCertain)
            {
                _faults.AddOwn(claim.Line, "GPIO" + pin + fault);
            }

            if (fault != null)
            {
                return;
            }

            PinClaim other = Claims[pin];
            if (other != null)
            {
                // Keys are not read in the file's order, but the owner expects the error on the later of the two lines.
                PinClaim first = other.Line <= claim.Line ? other : claim;
                PinClaim second = first == other ? claim : other;
                bool sharesBus = first.Key == "clock" && second.Key == "clock";
                _faults.AddOwn(second.Line, sharesBus
                    ? "touch needs SPI pins of its own: a bus runs at one speed, the panel's"
                    : "GPIO" + pin + " is already used by " + first.Key + " on line " + first.Line);
                claim = first;
            }

            Claims[pin] = claim;
        }

        private int[] RefuseAsNoPin(Section section, string key) =>
            Refuse(section, key, section.CannotBe(key, "use a GPIO number, like 21 or GPIO21"));

        private int[] Refuse(Section section, string key, string cause)
        {
            _faults.AddOwn(section.LineOf(key), cause);
            return new int[0];
        }

        private string WhyUnfit(int pin, PinClaim claim)
        {
            if (!ChipPins.Exists(Chip, pin))
            {
                return " does not exist on the " + ChipPins.Name(Chip);
            }

            if (ChipPins.IsFlash(Chip, pin))
            {
                return " is wired to the flash memory";
            }

            if (ChipPins.IsDebugUart(Chip, pin))
            {
                return claim.Key == "rx" || claim.Key == "tx"
                    ? " belongs to the USB serial port; to put the host there, set port = usb"
                    : " belongs to the USB serial port, which the debugger keeps";
            }

            if ((claim.Use == PinUse.Output || claim.Use == PinUse.InputAndOutput) && ChipPins.IsInputOnly(Chip, pin))
            {
                return " is input only, and " + claim.Key + " needs an output";
            }

            if (claim.Use == PinUse.AnalogueInput && ChipPins.AdcChannel(Chip, pin) == ChipPins.NoChannel)
            {
                return " is not an analogue input, and " + claim.Key + " needs one";
            }

            return null;
        }
    }
}
