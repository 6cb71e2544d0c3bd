using NanoBackpack.Core;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>The eight live glyphs, and the saved banks of them. Bank 0 is loaded at start-up.</summary>
    internal sealed class GlyphCommands
    {
        public const int BankSize = TextFrame.GlyphSlots * TextFrame.GlyphRows;
        public const int HorizontalBarBank = 1;
        public const int VerticalBarBank = 2;
        public const int MediumDigitBank = 3;
        public const int LargeDigitBank = 4;

        /// <summary>The live glyphs are narrow vertical bars. Loading any bank ends that.</summary>
        public bool AreNarrow;

        /// <summary>As <see cref="AreNarrow"/>, and no glyph has been defined or saved since.</summary>
        public bool AreNarrowAsLoaded;

        private readonly Module _module;
        private readonly ModuleMemory _memory;
        private readonly TextScreen _screen;

        public GlyphCommands(Module module)
        {
            _module = module;
            _memory = module.Memory;
            _screen = module.Screen;
        }

        /// <summary>The <see cref="Saved"/> that holds a glyph's rows.</summary>
        public static int SavedGlyph(int bank, int slot) => Saved.GlyphBanks + (bank * BankSize) + (slot * TextFrame.GlyphRows);

        public void LoadSettings() => Load(0);

        /// <returns>False if the display is locked.</returns>
        public bool TryLoad(int bank)
        {
            if (!_module.MayDraw())
            {
                return false;
            }

            Load(bank);
            return true;
        }

        [Command(78, "define-glyph", 9)]
        public void Define(byte[] data, int at)
        {
            int slot = data[at];
            if (slot >= TextFrame.GlyphSlots || _module.IsDisplayLocked)
            {
                Reason.If(_module.IsDisplayLocked, "a data lock protects the screen");
                Reason.IfOutside("the slot", slot, 0, TextFrame.GlyphSlots - 1);
                _module.Terminal.Reject();
                return;
            }

            AreNarrowAsLoaded = false;
            _screen.WriteGlyphRows(slot * TextFrame.GlyphRows, data, at + 1, TextFrame.GlyphRows);
            if (_memory.IsRemembering && _module.Generation == Generation.Current)
            {
                Save(0, data, at);
            }
        }

        [Command(194, "save-start-glyph", 9)]
        public void SaveForStartUp(byte[] data, int at) => Save(0, data, at);

        [Command(193, "save-bank-glyph", 10, Only = Module.CurrentName)]
        [Checks("the bank")]
        public void SaveToBank(byte[] data, int at)
        {
            if (_module.Terminal.Accepts(data[at], 0, LargeDigitBank))
            {
                Save(data[at], data, at + 1);
            }
        }

        [Command(192, "load-bank", 1, Only = Module.CurrentName)]
        [Checks("the bank")]
        public void LoadBank(byte[] data, int at)
        {
            if (_module.Terminal.Accepts(data[at], 0, LargeDigitBank))
            {
                TryLoad(data[at]);
            }
        }

        private void Load(int bank)
        {
            AreNarrow = AreNarrowAsLoaded = false;
            _screen.WriteGlyphRows(0, _memory.Bytes, SavedGlyph(bank, 0), BankSize);
        }

        [Checks("the slot")]
        private void Save(int bank, byte[] data, int slotAt)
        {
            if (_module.Terminal.Accepts(data[slotAt], 0, TextFrame.GlyphSlots - 1))
            {
                AreNarrowAsLoaded = false;
                _memory.Save(SavedGlyph(bank, data[slotAt]), data, slotAt + 1, TextFrame.GlyphRows);
            }
        }
    }
}
