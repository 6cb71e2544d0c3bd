using NanoBackpack.Inputs;

namespace NanoBackpack.Menu
{
    /// <summary>Asks the owner to touch the picture's four corners, and saves the readings as the board file's calibration.</summary>
    internal sealed class CalibrationPage : MenuPage
    {
        private const int Corners = 4;

        // On a real touch screen, the readings at opposite edges differ by about 3,500.
        private const int LeastSpan = 1500;

        // The two corners of one edge must agree to within the span divided by this.
        private const int Tolerance = 8;

        // These are the readings at the glass's corners, clockwise from its top left at rotation 0.
        private readonly int[] _rawX = new int[Corners];
        private readonly int[] _rawY = new int[Corners];

        private int _corner;
        private bool _wasReleased;
        private bool _hasReading;

        public CalibrationPage(OwnerMenu menu)
            : base(menu)
        {
        }

        public override bool IgnoresPlace => true;

        public override string[] Compose() => new string[]
        {
            "With a stylus, touch",
            "the picture's corner",
            "TOP LEFT,TOP RIGHT,BOTTOM RIGHT,BOTTOM LEFT".Split(',')[_corner],
            "BOOT cancels",
        };

        // A touch is a gesture too, but here it is only a reading.
        public override void Act(Gesture gesture)
        {
            if (!_hasReading)
            {
                base.Act(gesture);
            }
        }

        public override void Poll(long now)
        {
            if (!Menu.Controls.IsTouched)
            {
                _wasReleased = true;
                if (_hasReading)
                {
                    _hasReading = false;
                    GoOn();
                }
            }
            else if (_wasReleased)
            {
                // The last reading counts, so that the stylus may slide into the corner.
                TouchScreen touch = Menu.Controls.Touch;
                int corner = (_corner + Menu.Services.Board.Display.QuarterTurns + Menu.View.QuarterTurns) % Corners;
                _rawX[corner] = touch.RawX;
                _rawY[corner] = touch.RawY;
                _hasReading = true;
            }
        }

        private static int Distance(int first, int second) => first > second ? first - second : second - first;

        /// <summary>The edits for two opposite edges, or null if the readings at their ends do not agree.</summary>
        private static string Edges(string near, int nearStart, int nearEnd, string far, int farStart, int farEnd)
        {
            int nearReading = (nearStart + nearEnd) / 2;
            int farReading = (farStart + farEnd) / 2;
            int span = Distance(nearReading, farReading);
            return span < LeastSpan || Distance(nearStart, nearEnd) > span / Tolerance || Distance(farStart, farEnd) > span / Tolerance
                ? null
                : " touch." + near + "=" + nearReading.ToString() + " touch." + far + "=" + farReading.ToString();
        }

        private void GoOn()
        {
            if (++_corner < Corners)
            {
                Menu.Redraw();
                return;
            }

            bool swapsAxes = Distance(_rawY[0], _rawY[1]) > Distance(_rawX[0], _rawX[1]);
            int[] across = swapsAxes ? _rawY : _rawX;
            int[] down = swapsAxes ? _rawX : _rawY;
            string sides = Edges("left", across[0], across[3], "right", across[1], across[2]);
            string ends = Edges("top", down[0], down[1], "bottom", down[3], down[2]);
            Menu.Show(sides == null || ends == null
                ? new MessagePage(Menu, "Not saved:", "corners disagree")
                : new SavePage(Menu, MenuItem.Calibration, "touch.swap_axes=" + (swapsAxes ? "yes" : "no") + sides + ends));
        }
    }
}
