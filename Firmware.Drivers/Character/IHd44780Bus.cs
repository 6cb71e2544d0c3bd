namespace NanoBackpack.Drivers
{
    /// <summary>The 4-bit interface of an HD44780.</summary>
    public interface IHd44780Bus : ILcdBus
    {
        /// <summary>Sends half an instruction to every controller. The next write starts at least 100 µs later.</summary>
        bool WriteNibble(int nibble);

        /// <summary>Switches the backlight, if this bus has a line for it.</summary>
        bool SetBacklight(bool isOn);
    }
}
