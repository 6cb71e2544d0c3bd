using System.Reflection;
using NanoBackpack.Protocols;

namespace NanoBackpack.Simulator.Tracing;

/// <summary>A <see cref="CommandAttribute"/>, with its place in the firmware.</summary>
/// <param name="Declaration">What the source says.</param>
/// <param name="Field">The command set's field that reaches the handler, or null if the handler is the set's own.</param>
/// <param name="Handler">The handler's name, or null for a command that is ignored.</param>
public sealed record DeclaredCommand(CommandAttribute Declaration, FieldInfo? Field, string? Handler)
{
    /// <summary>Its row in the <see cref="CommandTable"/>. An optional argument's absence has the next row.</summary>
    public int Row { get; init; }

    public int Code => Declaration.Code;

    public int LastCode => Declaration.Last;

    public string Name => Declaration.Name;

    /// <inheritdoc cref="CommandAttribute.Length"/>
    public int Length => Declaration.Length;

    public bool IsOptional => Declaration.WithoutArguments != null;
}
