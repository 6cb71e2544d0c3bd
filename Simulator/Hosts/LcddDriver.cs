namespace NanoBackpack.Simulator.Hosts;

/// <summary>A driver of LCDd.</summary>
/// <param name="Name">The name of its section and of its library.</param>
/// <param name="SetUp">Works out the driver's settings for a board.</param>
internal sealed record LcddDriver(string Name, Func<TargetBoard, LcddSettings> SetUp) : HostDriver(Name)
{
    /// <summary>Whether the driver can switch the light off and leave the text showing.</summary>
    public bool CanSwitchLight { get; init; } = true;

    /// <summary>Whether the driver takes the port as its standard input and output, and so cannot open it or set it up.</summary>
    public bool UsesStandardStreams { get; init; }
}

/// <param name="Reach">The largest screen that the driver can address on this board.</param>
/// <param name="Lines">The rest of the driver's section after its port and size, and any section that follows.</param>
internal sealed record LcddSettings(ScreenArea Reach, string[] Lines);
