namespace NanoBackpack.Raster
{
    /// <summary>
    /// A panel that takes RGB565 pixels, high byte first, into one rectangle at a time. Call <see cref="Poll"/> until
    /// <see cref="IsReady"/>; until then only the backlight may be used.
    /// </summary>
    /// <remarks>
    /// A panel must set its size and its bus's rate, and implement the abstract members. The virtual ones are short cuts
    /// and features that it may lack. This is a class so that what hot loops read can be fields.
    /// </remarks>
    public abstract class PixelPanel
    {
        // The size is in pixels, in orientation 0.
        public int Width;
        public int Height;

        /// <summary>The bits a second at which pixels are sent: at least a million.</summary>
        public int BusHertz;

        /// <summary>False while the controller is starting, waking or going to sleep.</summary>
        public bool IsReady;

        /// <summary>Set by each start of the controller, whose memory is then noise. Clear it, and redraw.</summary>
        public bool IsPictureLost;

        /// <summary>
        /// Set when the orientation changes, and while raw commands may be at work. What was drawn before is then no guide to
        /// what a point shows. Whoever keeps such a record clears it.
        /// </summary>
        public bool IsPictureAltered;

        /// <summary>Raw commands and data reach the controller only while this is set. Any other traffic clears it.</summary>
        public bool IsSelected;

        /// <summary>Takes the next step of a start, if it is due.</summary>
        /// <returns>True if it took one.</returns>
        public abstract bool Poll(long now);

        /// <summary>Turns later drawing clockwise by 0 to 3 quarter turns.</summary>
        public abstract void SetOrientation(int quarterTurns);

        /// <summary>Opens a rectangle, wholly on the screen, that pixels fill column by column from its top left.</summary>
        public abstract void OpenColumns(int x, int y, int width, int height);

        /// <summary>Continues the open rectangle with at most 16,384 bytes.</summary>
        public abstract void Write(byte[] pixels, int start, int count);

        /// <summary>
        /// Continues the open rectangle with a whole array of at most 8,192 <see cref="Rgb565.ToWord">words</see>. On SPI
        /// the call takes a third of the time of one with bytes.
        /// </summary>
        public abstract void Write(ushort[] words);

        /// <summary>Continues the open rectangle with the first <paramref name="count"/> bytes, at least once.</summary>
        public virtual void WriteRepeated(byte[] pixels, int count, int times)
        {
            for (; times > 0; times--)
            {
                Write(pixels, 0, count);
            }
        }

        /// <summary>Fills a box on the screen, edges included, from words of one colour. There may be more than it holds.</summary>
        /// <returns>False if the caller must open the box and write its pixels instead.</returns>
        public virtual bool TryFill(int left, int top, int right, int bottom, ushort[] words) => false;

        /// <summary>Like <see cref="TryFill"/>, for a box at each corner of a rectangle.</summary>
        public virtual bool TryFillCorners(int left, int top, int right, int bottom, int width, int height, ushort[] words) => false;

        /// <summary>
        /// Like <see cref="TryFill"/>, for a line's runs from <paramref name="along"/> to just before <paramref name="limit"/>.
        /// Each starts after the one before, and one pixel aside. Counting from 0, run n ends just before
        /// (<paramref name="reach"/> + n * <paramref name="stride"/>) / <paramref name="parts"/>. It takes the shorter
        /// array if that covers it.
        /// </summary>
        public virtual bool TryFillLine(
            bool isSteep, int along, int limit, int across, int aside, int reach, int stride, int parts,
            ushort[] shortRun, ushort[] longRun) => false;

        /// <summary>Sets the light, from 0 to 255.</summary>
        public virtual void SetBacklight(int level)
        {
        }

        public virtual void SetInverted(bool isInverted)
        {
        }

        /// <summary>Wakes the panel or puts it to sleep, keeping the picture. It may not be ready for a while after.</summary>
        public virtual void SetPower(bool isOn)
        {
        }

        /// <summary>Starts the controller afresh: on, in orientation 0 and not inverted.</summary>
        public virtual void Reset()
        {
            SetOrientation(0);
            IsReady = false;
        }

        /// <summary>
        /// Passes on a command or data byte of the host's own. The panel may not be ready afterwards, and
        /// <see cref="Check"/> does nothing until a reset.
        /// </summary>
        /// <returns>False if the byte was dropped.</returns>
        public virtual bool SendRaw(byte value, bool isCommand) => false;

        /// <summary>
        /// Restores a panel that may have been replugged or scrambled, without disturbing one that is well. Call it
        /// every few seconds, in a pause. It closes the open rectangle, and the panel may not be ready afterwards.
        /// </summary>
        public virtual void Check()
        {
        }
    }
}
