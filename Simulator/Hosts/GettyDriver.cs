namespace NanoBackpack.Simulator.Hosts;

/// <summary>Marks a protocol that is a terminal, and so can show a console.</summary>
internal sealed record GettyDriver() : HostDriver("agetty");
