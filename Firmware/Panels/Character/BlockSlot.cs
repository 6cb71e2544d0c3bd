using System;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.Character
{
    /// <summary>Chooses the glyph slot that holds the full block on a chip whose ROM has none.</summary>
    internal sealed class BlockSlot
    {
        public const int None = -1;

        /// <summary>The slot that holds the block, or <see cref="None"/>.</summary>
        public int Slot = None;

        /// <summary>The code that shows the host's own glyph of that slot.</summary>
        public byte StandIn;

        /// <summary>The code that shows a full block, or the nearest thing to one.</summary>
        public byte BlockCode = RomTables.NearestToBlock;

        private const int AllSlots = (1 << TextFrame.GlyphSlots) - 1;
        private const long AllDots = 0x1F1F1F1F1F1F1F1F;
        private const int DotsInNearestCharacter = 20;

        private readonly int _cellCount;
        private readonly object _fullBlock = TextFrame.FullBlock;

        // Array.IndexOf takes an object, so each glyph code is boxed once.
        private readonly object[] _glyphCodes = new object[2 * TextFrame.GlyphSlots];
        private bool _wasCrowded;
        private int _glyphRevision;

        public BlockSlot(int cellCount)
        {
            _cellCount = cellCount;
            for (int code = 0; code < _glyphCodes.Length; code++)
            {
                _glyphCodes[code] = (byte)code;
            }
        }

        /// <summary>Makes the choice suit a frame. To save bus traffic, the slot changes only when the host shows its glyph.</summary>
        /// <param name="frame">What the host wants shown.</param>
        /// <param name="glass">The codes on the glass now.</param>
        public void Choose(TextFrame frame, byte[] glass)
        {
            if (Slot != None && !Holds(frame.Cells, _glyphCodes[Slot])
                && !Holds(frame.Cells, _glyphCodes[Slot + TextFrame.GlyphSlots]))
            {
                return;
            }

            if (!Holds(frame.Cells, _fullBlock))
            {
                _wasCrowded = false;
                Slot = None;
                return;
            }

            int shown = SlotsIn(frame.Cells);
            if (shown != AllSlots)
            {
                int shownOrLeaving = shown | SlotsIn(glass);
                UseSlot(LastSlotOutside(shownOrLeaving == AllSlots ? shown : shownOrLeaving), TextFrame.Blank);
            }
            else if (!_wasCrowded || frame.GlyphRevision != _glyphRevision)
            {
                ChooseAmongShown(frame.Glyphs);
            }

            _wasCrowded = shown == AllSlots;
            _glyphRevision = frame.GlyphRevision;
        }

        // Hosts fill the slots from 0, so the last is the least likely to be wanted back.
        private static int LastSlotOutside(int slots)
        {
            int slot = TextFrame.GlyphSlots - 1;
            while ((slots & (1 << slot)) != 0)
            {
                slot--;
            }

            return slot;
        }

        private static long DotsOf(byte[] glyphs, int slot) =>
            BitConverter.ToInt64(glyphs, slot * TextFrame.GlyphRows) & AllDots;

        /// <summary>A code that looks the same as a slot's glyph even once the slot holds the block, or None.</summary>
        private static int FindStandIn(byte[] glyphs, int slot)
        {
            long dots = DotsOf(glyphs, slot);
            if (dots == AllDots)
            {
                return slot;
            }

            for (int twin = 0; twin < slot; twin++)
            {
                if (DotsOf(glyphs, twin) == dots)
                {
                    return twin;
                }
            }

            return dots == 0 ? TextFrame.Blank : None;
        }

        private static byte NearestToBlock(byte[] glyphs)
        {
            int nearest = RomTables.NearestToBlock;
            int mostDots = DotsInNearestCharacter;
            for (int slot = 0; slot < TextFrame.GlyphSlots; slot++)
            {
                int count = 0;
                for (long dots = DotsOf(glyphs, slot); dots != 0; dots &= dots - 1)
                {
                    count++;
                }

                if (count > mostDots)
                {
                    nearest = slot;
                    mostDots = count;
                }
            }

            return (byte)nearest;
        }

        private void ChooseAmongShown(byte[] glyphs)
        {
            for (int slot = TextFrame.GlyphSlots - 1; slot >= 0; slot--)
            {
                int standIn = FindStandIn(glyphs, slot);
                if (standIn != None)
                {
                    UseSlot(slot, standIn);
                    return;
                }
            }

            Slot = None;
            BlockCode = NearestToBlock(glyphs);
        }

        private void UseSlot(int slot, int standIn)
        {
            Slot = slot;
            BlockCode = (byte)slot;
            StandIn = (byte)standIn;
        }

        private bool Holds(byte[] cells, object code) => Array.IndexOf(cells, code, 0, _cellCount) >= 0;

        private int SlotsIn(byte[] cells)
        {
            int slots = 0;
            for (int cell = _cellCount - 1; cell >= 0; cell--)
            {
                if (cells[cell] < 2 * TextFrame.GlyphSlots)
                {
                    slots |= 1 << (cells[cell] % TextFrame.GlyphSlots);
                }
            }

            return slots;
        }
    }
}
