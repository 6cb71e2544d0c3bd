namespace NanoBackpack.Simulator.Esp32;

/// <summary>A chip on an SPI bus.</summary>
public interface ISpiTarget
{
    /// <summary>
    /// Bytes clocked while the chip's select pin is low. The <see cref="VirtualClock"/> reads the time of the first
    /// bit. A chip that cares when it is deselected watches that pin.
    /// </summary>
    /// <param name="mosi">What the master sends.</param>
    /// <param name="miso">For the chip's answer: as long as <paramref name="mosi"/>, or empty if nobody reads.</param>
    /// <param name="clockHertz">The rate of the bus.</param>
    /// <param name="mode">The SPI mode of the bus, 0 to 3.</param>
    void Transfer(ReadOnlySpan<byte> mosi, Span<byte> miso, int clockHertz, int mode);
}
