namespace NanoBackpack.Simulator.Esp32;

/// <summary>The chips that the ESP32 can reach by SPI.</summary>
public sealed class SpiWiring
{
    internal List<Attachment> Attachments { get; } = [];

    /// <summary>Wires up a chip. Its <paramref name="miso"/> or <paramref name="chipSelect"/> may be -1, for none.</summary>
    public void Attach(int clock, int mosi, int miso, int chipSelect, ISpiTarget target, BusTraffic? traffic = null) =>
        Attachments.Add(new Attachment(clock, mosi, miso, chipSelect, target, traffic));

    public void DetachAll() => Attachments.Clear();

    internal sealed record Attachment(
        int Clock, int Mosi, int Miso, int ChipSelect, ISpiTarget Target, BusTraffic? Traffic);
}
