namespace NanoBackpack.Drivers
{
    /// <summary>
    /// The instructions that the HD44780 and its relatives share. Nothing here blocks for long: a method that leaves the
    /// chip busy returns the microseconds to wait, or <see cref="NoAnswer"/>. The others return false for no answer.
    /// </summary>
    public abstract class CharacterLcd
    {
        /// <summary>Returned in place of a wait when the last step is done and the chip is ready.</summary>
        public const int Finished = 0;

        /// <summary>Returned in place of a wait when the bus has failed.</summary>
        public const int NoAnswer = -1;

        /// <summary>The address of the second line's first cell.</summary>
        public const int SecondLine = 0x40;

        /// <summary>Added to an address for the lower half of a 40x4 module.</summary>
        public const int SecondController = 0x100;

        protected const int FunctionSet = 0x20;
        protected const int EightBits = 0x10;
        protected const int TwoLines = 0x08;
        protected const int EntryModeIncrement = 0x06;

        // Both datasheets ask for over 40 ms once the supply is up.
        protected const int PowerUpMicroseconds = 50000;

        private const int ClearDisplay = 0x01;
        private const int ReturnHome = 0x02;
        private const int DisplayControl = 0x08;
        private const int DisplayOn = 0x04;
        private const int Underline = 0x02;
        private const int Blink = 0x01;
        private const int GlyphAddress = 0x40;
        private const int TextAddress = 0x80;

        private readonly ILcdBus _bus;
        private readonly int _clearMicroseconds;

        protected CharacterLcd(ILcdBus bus, int clearMicroseconds)
        {
            _bus = bus;
            _clearMicroseconds = clearMicroseconds;
        }

        /// <summary>The most bytes that one write of text or glyphs may carry.</summary>
        public int MaxRun => _bus.MaxRun;

        /// <summary>
        /// Does one step of start-up. Call it with 0, 1, 2 and so on, waiting as told, until it returns <see cref="Finished"/>.
        /// The text is then blank, the display off and the glyphs unknown.
        /// </summary>
        public abstract int Start(int stepIndex);

        /// <summary>
        /// Does one step of resending the interface, entry mode and supply settings. Call it as you would <see cref="Start"/>,
        /// and send nothing else between the steps. A healthy panel shows no sign of it.
        /// </summary>
        public abstract int Refresh(int stepIndex);

        /// <summary>Sets the contrast from 0, faint, to 255, dark. It has no effect on a chip without that setting.</summary>
        public virtual bool SetContrast(int level) => true;

        /// <summary>Switches the backlight. It has no effect unless that is done over the bus.</summary>
        public virtual bool SetBacklight(bool isOn) => true;

        /// <summary>Sets the light's colour, as 0xRRGGBB. It has no effect unless the colour is set over the bus.</summary>
        public virtual bool SetLight(int colour) => true;

        public bool WriteText(int address, byte[] codes, int start, int count) => _bus.Write(
            address < SecondController ? LcdControllers.First : LcdControllers.Second,
            (byte)(TextAddress | address),
            codes,
            start,
            count);

        /// <summary>Writes glyph rows. Their address is eight times the slot, plus the row.</summary>
        public virtual bool WriteGlyphs(int address, byte[] rows, int start, int count) =>
            _bus.Write(LcdControllers.All, GlyphAddress | address, rows, start, count);

        /// <summary>Switches the display on or off, and the cursor off.</summary>
        public bool SetDisplay(bool isOn) => Send(isOn ? DisplayControl | DisplayOn : DisplayControl);

        /// <summary>Shows the cursor on the controller that has the address. A write moves it.</summary>
        public bool ShowCursor(int address, bool hasUnderline, bool hasBlink)
        {
            LcdControllers controller = address < SecondController ? LcdControllers.First : LcdControllers.Second;
            int control = DisplayControl | DisplayOn | (hasUnderline ? Underline : 0) | (hasBlink ? Blink : 0);
            return WriteText(address, null, 0, 0) && _bus.Write(controller, control, null, 0, 0);
        }

        /// <summary>Undoes any display shift, and moves the cursor to address 0.</summary>
        public int Home() => Send(ReturnHome) ? _clearMicroseconds : NoAnswer;

        /// <summary>A step that looks for the panel, then waits in case it has only just been plugged in.</summary>
        protected int Probe() => _bus.Probe() ? PowerUpMicroseconds : NoAnswer;

        protected int SwitchOffAndClear() => SetDisplay(false) && Send(ClearDisplay) ? _clearMicroseconds : NoAnswer;

        protected bool Send(int instruction) => _bus.Write(LcdControllers.All, instruction, null, 0, 0);
    }
}
