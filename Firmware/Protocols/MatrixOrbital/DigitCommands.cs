using NanoBackpack.Protocols.Character;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>Medium digits, one cell wide and two high, and large ones, three by four.</summary>
    internal sealed class DigitCommands
    {
        private const int Digits = 10;
        private const int AllDots = 0b11111;
        private const int LeftDot = 0b10000;
        private const int RightDot = 0b00001;

        // A medium digit's glyphs are sides of a box.
        private const int Top = 1;
        private const int Left = 2;
        private const int Right = 4;
        private const int Bottom = 8;

        // The slots of the upper cells of 0 to 9, then of the lower cells.
        private const string MediumDigits =
            "0233166300" +
            "1245257275";

        private const int LargeWidth = 3;
        private const int LargeHeight = 4;

        // Slot 0 is a cell's upper half, 1 its lower half, and 2 all of it.
        private const string LargeSlots = "^_#";
        private const string LargeDigits =
            "#^# _#  ^^# ^^# # # #^^ #^^ ^^# #^# #^# " +
            "# #  #  __#  _# #_# #__ #__   # #_# #_# " +
            "# #  #  #     #   #   # # #   # # #   # " +
            "^^^ ^^^ ^^^ ^^^   ^ ^^^ ^^^   ^ ^^^ ^^^ ";

        private readonly Module _module;
        private readonly Terminal _terminal;
        private readonly TextScreen _screen;
        private readonly GlyphCommands _glyphs;

        public DigitCommands(Module module, GlyphCommands glyphs)
        {
            _module = module;
            _terminal = module.Terminal;
            _screen = module.Screen;
            _glyphs = glyphs;
            if (module.Memory.IsNew)
            {
                PresetMediumBank();
                PresetLargeBank();
            }
        }

        public void LoadMedium(byte[] data, int at) => _glyphs.TryLoad(GlyphCommands.MediumDigitBank);

        public void LoadLarge(byte[] data, int at) => _glyphs.TryLoad(GlyphCommands.LargeDigitBank);

        public void PlaceMedium(byte[] data, int at)
        {
            if (_terminal.Accepts(data[at], 1, _screen.Memory.Rows - 1)
                && _terminal.Accepts(data[at + 1], 1, _screen.Memory.Columns)
                && _terminal.Accepts(data[at + 2], 0, Digits - 1)
                && _module.MayDraw())
            {
                _screen.Put(data[at + 1] - 1, data[at] - 1, MediumDigits[data[at + 2]] - '0');
                _screen.Put(data[at + 1] - 1, data[at], MediumDigits[Digits + data[at + 2]] - '0');
            }
        }

        public void PlaceLarge(byte[] data, int at)
        {
            if (_terminal.Accepts(_screen.Memory.Rows, LargeHeight, LargeHeight)
                && _terminal.Accepts(data[at], 1, _screen.Memory.Columns - LargeWidth + 1)
                && _terminal.Accepts(data[at + 1], 0, Digits - 1)
                && _module.MayDraw())
            {
                int column = data[at] - 1;
                DrawLarge(column, data[at + 1]);
                _screen.Cursor.Column = column + LargeWidth - 1;
                _screen.Cursor.Row = LargeHeight - 1;
            }
        }

        private void DrawLarge(int column, int digit)
        {
            const int Pitch = LargeWidth + 1;
            for (int row = 0; row < LargeHeight; row++)
            {
                for (int x = 0; x < LargeWidth; x++)
                {
                    int slot = LargeSlots.IndexOf(LargeDigits[(((row * Digits) + digit) * Pitch) + x]);
                    _screen.Put(column + x, row, slot < 0 ? TextFrame.Blank : slot);
                }
            }
        }

        private void PresetMediumBank()
        {
            int[] boxes =
            {
                Top | Left | Right,
                Left | Right | Bottom,
                Right,
                Top | Right,
                Top | Left | Bottom,
                Top | Right | Bottom,
                Top | Left,
                Top | Left | Right | Bottom,
            };
            byte[] bank = new byte[GlyphCommands.BankSize];
            for (int i = 0; i < bank.Length; i++)
            {
                int box = boxes[i / TextFrame.GlyphRows];
                int row = i % TextFrame.GlyphRows;
                bool isBar = (row == 0 && (box & Top) != 0) || (row == TextFrame.GlyphRows - 1 && (box & Bottom) != 0);
                bank[i] = (byte)(isBar ? AllDots : ((box & Left) != 0 ? LeftDot : 0) | ((box & Right) != 0 ? RightDot : 0));
            }

            _module.Memory.Preset(GlyphCommands.SavedGlyph(GlyphCommands.MediumDigitBank, 0), bank);
        }

        private void PresetLargeBank()
        {
            const byte Lit = AllDots;
            ModuleMemory memory = _module.Memory;
            memory.Preset(GlyphCommands.SavedGlyph(GlyphCommands.LargeDigitBank, 0), Lit, Lit, Lit, Lit, 0, 0, 0, 0);
            memory.Preset(GlyphCommands.SavedGlyph(GlyphCommands.LargeDigitBank, 1), 0, 0, 0, 0, Lit, Lit, Lit, Lit);
            memory.Preset(GlyphCommands.SavedGlyph(GlyphCommands.LargeDigitBank, 2), Lit, Lit, Lit, Lit, Lit, Lit, Lit, Lit);
        }
    }
}
