namespace NanoBackpack.Simulator.Esp32;

/// <summary>The chips that the ESP32 can reach as I2C master, and what can go wrong with their wires.</summary>
public sealed class I2cWiring
{
    internal List<Attachment> Attachments { get; } = [];

    /// <summary>A line is held low, so that every transfer times out.</summary>
    public bool IsStuck { get; set; }

    /// <summary>The chips are cut off, so that nothing acknowledges.</summary>
    public bool IsUnplugged { get; set; }

    public void Attach(int sda, int scl, II2cTarget target, BusTraffic? traffic = null) =>
        Attachments.Add(new Attachment(sda, scl, target, traffic));

    public void DetachAll() => Attachments.Clear();

    internal sealed record Attachment(int Sda, int Scl, II2cTarget Target, BusTraffic? Traffic);
}
