namespace NanoBackpack.Simulator.Protocols;

/// <summary>Marks the <see cref="ProtocolProfile"/> of a row of <see cref="ProtocolList"/>.</summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class ProfileOfAttribute(string protocol) : Attribute
{
    /// <summary>The protocol as a board file spells it.</summary>
    public string Protocol { get; } = protocol;
}
