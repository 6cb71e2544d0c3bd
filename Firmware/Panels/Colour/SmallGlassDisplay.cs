using NanoBackpack.Drivers;

namespace NanoBackpack.Panels.Colour
{
    /// <summary>
    /// An ST7789 whose glass shows only part of its memory, so that every window is moved by an offset. It is a class of its
    /// own so that a glass of full size pays nothing for that.
    /// </summary>
    internal sealed class SmallGlassDisplay : ColourDisplay
    {
        private const int MemoryWidth = 320;
        private const int MemoryHeight = 240;

        // This much memory lies beyond the glass at the left, top, right and bottom, at rotation 0.
        private readonly int[] _margins;
        private int _offsetX;
        private int _offsetY;

        public SmallGlassDisplay(Services services, TftModule wiring, TftFactory newController)
            : base(services, wiring, newController)
        {
            // The square panel is at one end of the memory. The others are centred, and an odd pixel goes to the bottom.
            int spareX = MemoryWidth - wiring.LongSide;
            int spareY = MemoryHeight - wiring.ShortSide;
            int left = wiring.LongSide == wiring.ShortSide ? spareX : spareX / 2;
            int top = spareY / 2;
            _margins = new int[] { left, top, spareX - left, spareY - top };
        }

        public override void SetOrientation(int quarterTurns)
        {
            base.SetOrientation(quarterTurns);

            // Each quarter turn takes the origin to the next corner.
            _offsetX = _margins[TurnsOfGlass];
            _offsetY = _margins[(TurnsOfGlass + 1) & 3];
        }

        public override void OpenColumns(int x, int y, int width, int height) =>
            base.OpenColumns(x + _offsetX, y + _offsetY, width, height);

        public override bool TryFill(int left, int top, int right, int bottom, ushort[] words) =>
            base.TryFill(left + _offsetX, top + _offsetY, right + _offsetX, bottom + _offsetY, words);

        public override bool TryFillCorners(int left, int top, int right, int bottom, int width, int height, ushort[] words) =>
            base.TryFillCorners(left + _offsetX, top + _offsetY, right + _offsetX, bottom + _offsetY, width, height, words);

        public override bool TryFillLine(
            bool isSteep, int along, int limit, int across, int aside, int reach, int stride, int parts,
            ushort[] shortRun, ushort[] longRun)
        {
            int offset = isSteep ? _offsetY : _offsetX;
            across += isSteep ? _offsetX : _offsetY;
            return base.TryFillLine(
                isSteep, along + offset, limit + offset, across, aside, reach + (offset * parts), stride, parts, shortRun, longRun);
        }

        // These modules have one data pin. The chip would answer on it while the ESP32 drives it, so it is never asked.
        protected override TftStatus ReadStatus() => TftStatus.Silent;
    }
}
