namespace NanoBackpack.Simulator.Hosts;

/// <summary>One of a host program's drivers, as set up for one protocol. Each program has a subclass for what it must be told.</summary>
/// <param name="Name">As the program's configuration spells it.</param>
internal abstract record HostDriver(string Name)
{
    /// <summary>The rate that the driver expects, or null for the protocol's own.</summary>
    public int? UsualBaud { get; init; }

    /// <summary>The rates that the driver can set, or null for any.</summary>
    public int[]? Bauds { get; init; }
}
