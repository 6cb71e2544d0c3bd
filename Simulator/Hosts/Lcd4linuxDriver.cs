namespace NanoBackpack.Simulator.Hosts;

/// <summary>A driver of lcd4linux. All of them share its serial code, and so its baud rates.</summary>
internal sealed record Lcd4linuxDriver : HostDriver
{
    public Lcd4linuxDriver(string name, Func<TargetBoard, Lcd4linuxSettings> setUp)
        : base(name)
    {
        SetUp = setUp;
        Bauds = [1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200, 230400];
    }

    /// <summary>Works out the driver's settings for a board.</summary>
    public Func<TargetBoard, Lcd4linuxSettings> SetUp { get; }
}

/// <param name="Model">The module that the driver is told it has.</param>
/// <param name="Reach">The size of that module's screen.</param>
/// <param name="Level">The line that sets contrast or brightness.</param>
internal sealed record Lcd4linuxSettings(string Model, ScreenArea Reach, string Level);
