using NanoBackpack.Boards;

namespace NanoBackpack.Inputs
{
    /// <summary>
    /// The affine map from a touch controller's readings to pixels. Its terms are for the glass at rotation 0, so that saved
    /// ones stay right when the picture is turned.
    /// </summary>
    public sealed class TouchCalibration
    {
        public const int TermCount = 2 * TermsPerAxis;

        /// <summary>For the glass's x, then its y: the factors of the X and Y readings and an offset, in 65,536ths.</summary>
        public readonly int[] Terms = new int[TermCount];

        private const int TermsPerAxis = 3;
        private const int FractionBits = 16;
        private const long One = 1L << FractionBits;

        // Three touches must span a triangle of at least half this area, in raw readings. Real ones give several million.
        private const long LeastSpread = 100_000;

        private readonly int _lastX;
        private readonly int _lastY;
        private readonly int _quarterTurns;

        /// <summary>Starts from the board file's readings at the edges of the glass. The size is that of the turned picture.</summary>
        public TouchCalibration(TouchWiring wiring, int width, int height, int quarterTurns)
        {
            bool isSideways = (quarterTurns & 1) != 0;
            _lastX = (isSideways ? height : width) - 1;
            _lastY = (isSideways ? width : height) - 1;
            _quarterTurns = quarterTurns;
            int[] across = { wiring.Left, wiring.Right, wiring.Left };
            int[] down = { wiring.Top, wiring.Top, wiring.Bottom };
            int[] rawX = wiring.SwapsAxes ? down : across;
            int[] rawY = wiring.SwapsAxes ? across : down;
            FitAxis(0, rawX, rawY, new int[] { 0, _lastX, 0 });
            FitAxis(TermsPerAxis, rawX, rawY, new int[] { 0, 0, _lastY });
        }

        /// <summary>Fits the map to the readings at three pixels.</summary>
        /// <returns>False, changing nothing, if the readings are too nearly in line.</returns>
        public bool TryFit(int[] rawX, int[] rawY, int[] screenX, int[] screenY)
        {
            if (Cross(rawX, rawY) is > -LeastSpread and < LeastSpread)
            {
                return false;
            }

            int[] glassX = new int[screenX.Length];
            int[] glassY = new int[screenX.Length];
            for (int i = 0; i < glassX.Length; i++)
            {
                int x = screenX[i];
                int y = screenY[i];
                glassX[i] = _quarterTurns switch { 0 => x, 1 => _lastX - y, 2 => _lastX - x, _ => y };
                glassY[i] = _quarterTurns switch { 0 => y, 1 => x, 2 => _lastY - y, _ => _lastY - x };
            }

            FitAxis(0, rawX, rawY, glassX);
            FitAxis(TermsPerAxis, rawX, rawY, glassY);
            return true;
        }

        public int ScreenX(int rawX, int rawY) => Map(_quarterTurns, rawX, rawY);

        public int ScreenY(int rawX, int rawY) => Map(_quarterTurns + 1, rawX, rawY);

        private static long Cross(int[] a, int[] b) => ((a[1] - a[0]) * (b[2] - b[0])) - ((a[2] - a[0]) * (b[1] - b[0]));

        // This uses Cramer's rule. The offset includes a half, so that Map rounds to the nearest pixel.
        private void FitAxis(int at, int[] rawX, int[] rawY, int[] screen)
        {
            long spread = Cross(rawX, rawY);
            long perX = Cross(screen, rawY) * One / spread;
            long perY = Cross(rawX, screen) * One / spread;
            Terms[at] = (int)perX;
            Terms[at + 1] = (int)perY;
            Terms[at + 2] = (int)((screen[0] * One) + (One / 2) - (perX * rawX[0]) - (perY * rawY[0]));
        }

        // This gives the distance from an edge of the glass. The edges count clockwise from the left one.
        private int Map(int edge, int rawX, int rawY)
        {
            int at = (edge & 1) * TermsPerAxis;
            int last = at == 0 ? _lastX : _lastY;
            int pixel = ((Terms[at] * rawX) + (Terms[at + 1] * rawY) + Terms[at + 2]) >> FractionBits;
            pixel = pixel < 0 ? 0 : pixel > last ? last : pixel;
            return (edge & 2) == 0 ? pixel : last - pixel;
        }
    }
}
