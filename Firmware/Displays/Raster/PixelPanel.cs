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
        /// <summary>The bit of the first run in <see cref="TryWriteStairs"/>.</summary>
        public const long FirstStair = 1L << 62;

        // The size is in pixels, in orientation 0.
        public int Width;
        public int Height;

        /// <summary>The bits a second at which pixels are sent: at least a million.</summary>
        public int BusHertz;

        /// <summary>False while the controller is starting, waking or going to sleep.</summary>
        public bool IsReady;

        /// <summary>Set by each start of the controller, whose memory is then noise. Clear it, and redraw.</summary>
        public bool IsPictureLost;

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

        /// <summary>Fills a box at each corner of a rectangle on the screen with the same words. It closes the open rectangle.</summary>
        /// <returns>False if the caller must open the boxes one by one instead.</returns>
        public virtual bool TryFillCorners(int left, int top, int right, int bottom, int width, int height, ushort[] words) => false;

        /// <summary>
        /// Writes runs of words in two lengths, from <paramref name="along"/> to just before <paramref name="limit"/>. Each
        /// starts after the one before, and one pixel aside. <paramref name="others"/> has a bit for each, from
        /// <see cref="FirstStair"/> down, which is set if it is not the usual run. It closes the open rectangle.
        /// </summary>
        /// <returns>False if the caller must open the runs one by one instead.</returns>
        public virtual bool TryWriteStairs(
            bool isSteep, int along, int limit, int across, int aside, ushort[] usualRun, ushort[] otherRun, long others) => false;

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
