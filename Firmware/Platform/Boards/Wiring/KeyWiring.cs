namespace NanoBackpack.Boards
{
    /// <summary>The keys of the text protocols: single buttons or a matrix, and buttons drawn on a touch screen.</summary>
    public sealed class KeyWiring
    {
        public const string Keys = "[keys] buttons rows columns touch_buttons";

        /// <summary>The most rows, and the most columns, of a matrix.</summary>
        public const int MatrixSide = 5;

        public const int MaxKeys = MatrixSide * MatrixSide;

        /// <summary>Buttons to ground. The first is key 0.</summary>
        public int[] Buttons = new int[0];

        // A key's number is its row times MatrixSide, plus its column. Rows are pulled low in turn; columns are read.
        public int[] Rows = new int[0];
        public int[] Columns = new int[0];

        public bool HasTouchButtons;

        public void Read(Section section, PinReader pins, TouchWiring touch)
        {
            Buttons = pins.List(section, "buttons", PinUse.PulledUpInput, MaxKeys);
            Rows = pins.List(section, "rows", PinUse.Output, MatrixSide);
            Columns = pins.List(section, "columns", PinUse.PulledUpInput, MatrixSide);
            section.RequireBoth("rows", Rows.Length > 0, "columns", Columns.Length > 0);
            if (Buttons.Length > 0 && Rows.Length > 0)
            {
                section.Refuse("rows", "[keys] takes buttons, or rows and columns, but not both");
            }

            HasTouchButtons = section.Flag("touch_buttons");
            if (HasTouchButtons && !touch.IsWired)
            {
                section.Refuse("touch_buttons", "touch_buttons needs a colour panel with a [touch] section");
            }
        }
    }
}
