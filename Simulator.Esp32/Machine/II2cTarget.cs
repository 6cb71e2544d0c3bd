namespace NanoBackpack.Simulator.Esp32;

/// <summary>
/// A chip on an I2C bus. The <see cref="VirtualClock"/> moves as the transfer goes, so at each call it reads the
/// moment at which that byte is acknowledged.
/// </summary>
public interface II2cTarget
{
    /// <summary>A start condition and a 7-bit address. Returns whether the chip acknowledges.</summary>
    bool Start(int address, bool read, int clockHertz);

    /// <summary>A byte from the master. Returns whether the chip acknowledges.</summary>
    bool Write(byte value);

    /// <summary>A byte for the master.</summary>
    byte Read();

    /// <summary>The stop condition of a transfer whose address the chip acknowledged.</summary>
    void EndTransfer();
}
