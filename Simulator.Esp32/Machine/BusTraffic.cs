namespace NanoBackpack.Simulator.Esp32;

/// <summary>What has been sent to one chip. An I2C address is not counted as a byte.</summary>
public sealed class BusTraffic
{
    public long Bytes { get; private set; }

    public long Calls { get; private set; }

    public void Count(int bytes)
    {
        Bytes += bytes;
        Calls++;
    }

    public void Reset() => (Bytes, Calls) = (0, 0);
}
