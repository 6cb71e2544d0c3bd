namespace NanoBackpack.Raster
{
    /// <summary>
    /// The bounding boxes of the most recent drawings, from which it can often tell that an area is all of one colour.
    /// Transparent text on such an area can be drawn with that colour as its paper, which is many times faster.
    /// </summary>
    internal sealed class PaintLog
    {
        // This is room for a clear and a screenful of the smallest text.
        private const int Entries = 48;

        // An entry has its left, top, right and bottom edges, and then its colour.
        private const int Top = 1;
        private const int Right = 2;
        private const int Bottom = 3;
        private const int Colour = 4;
        private const int EntrySize = 5;
        private const int Size = Entries * EntrySize;

        private readonly PixelPanel _panel;
        private readonly int[] _ring = new int[Size];
        private int _newest;

        public PaintLog(PixelPanel panel)
        {
            _panel = panel;
            Forget();
        }

        /// <summary>Notes a box, edges included, in which anything may be drawn.</summary>
        public void Add(int left, int top, int right, int bottom)
        {
            int[] ring = _ring;
            int at = _newest = (_newest + EntrySize) % Size;
            ring[at] = left;
            ring[at + Top] = top;
            ring[at + Right] = right;
            ring[at + Bottom] = bottom;
            ring[at + Colour] = Rgb565.None;
        }

        /// <summary>Notes a box that is about to be filled.</summary>
        public void AddSolid(int left, int top, int right, int bottom, int colour)
        {
            if (_panel.IsPictureAltered)
            {
                Forget();
            }

            Add(left, top, right, bottom);
            _ring[_newest + Colour] = colour;
        }

        /// <summary>Like <see cref="Add"/>. A slow host's line of text comes in many pieces, which then share one entry.</summary>
        public void AddText(int left, int top, int right, int bottom)
        {
            int[] ring = _ring;
            int at = _newest;
            if (ring[at + Right] == left - 1 && ring[at + Top] == top && ring[at + Bottom] == bottom && ring[at + Colour] == Rgb565.None)
            {
                ring[at + Right] = right;
            }
            else
            {
                Add(left, top, right, bottom);
            }
        }

        /// <returns>The colour of every pixel in a box, or <see cref="Rgb565.None"/> if it is not known to have just one.</returns>
        public int ColourOf(int left, int top, int right, int bottom)
        {
            if (_panel.IsPictureAltered)
            {
                return Rgb565.None;
            }

            int[] ring = _ring;
            int at = _newest;
            do
            {
                if (ring[at + Top] <= bottom && ring[at + Bottom] >= top && ring[at] <= right && ring[at + Right] >= left)
                {
                    bool covers = ring[at + Top] <= top && ring[at + Bottom] >= bottom && ring[at] <= left && ring[at + Right] >= right;
                    return covers ? ring[at + Colour] : Rgb565.None;
                }

                at = (at + Size - EntrySize) % Size;
            }
            while (at != _newest);

            return Rgb565.None;
        }

        // An entry that covers everything hides all that came before it.
        private void Forget()
        {
            _panel.IsPictureAltered = false;
            Add(0, 0, int.MaxValue, int.MaxValue);
        }
    }
}
