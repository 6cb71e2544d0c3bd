namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>Offsets in a module's saved settings.</summary>
    internal static class Saved
    {
        public const int Length = 600;

        /// <summary>A USB2LCD+ has only the settings up to the end of the first glyph bank.</summary>
        public const int Usb2LcdLength = 256;

        /// <summary>The <see cref="Generation"/> whose defaults were filled in, or 0.</summary>
        public const int Generation = 0;

        public const int Underline = 1;
        public const int Blink = 2;
        public const int IsOn = 3;
        public const int OnMinutes = 4;
        public const int HasStartScreen = 5;
        public const int HasSerialNumber = 6;
        public const int PanelType = 7;
        public const int SerialNumber = 8;

        /// <summary>The panel type that the board file's size stood for when <see cref="PanelType"/> was saved, or 0.</summary>
        public const int PanelTypeBasis = 10;

        /// <summary>0 if the digits' banks were filled in with shapes as wide as their cells.</summary>
        public const int HasSpacedDigits = 11;

        public const int OutputIsOn = 16;
        public const int OutputDuty = 24;
        public const int StartScreen = 32;
        public const int GlyphBanks = 192;

        public const int KeyCodes = 512;
        public const int CustomerData = 562;
        public const int Wraps = 578;
        public const int Scrolls = 579;
        public const int SendsKeys = 580;
        public const int KeyRepeat = 581;
        public const int Debounce = 582;
        public const int ReplyPort = 583;
        public const int Lock = 584;
        public const int HasFlowControl = 585;

        /// <summary>The colour is 0xRRGGBB with every bit inverted, so that the 0 of an older file is white.</summary>
        public const int InvertedLightColour = 588;

        // Each is a frequency and a duration, as in its command.
        public const int KeyBeep = 592;
        public const int BellBeep = 596;
    }
}
