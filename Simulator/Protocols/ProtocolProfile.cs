using System.Reflection;
using NanoBackpack.Boards;
using NanoBackpack.Simulator.Hosts;
using NanoBackpack.Simulator.Probing;

namespace NanoBackpack.Simulator.Protocols;

/// <summary>
/// All that the tool knows about one protocol. Each profile has a folder here, and is found by its <see cref="ProfileOfAttribute"/>.
/// </summary>
public abstract class ProtocolProfile
{
    /// <summary>Every profile, by the name of its protocol.</summary>
    public static IReadOnlyDictionary<string, ProtocolProfile> All { get; } = (
        from type in typeof(ProtocolProfile).Assembly.GetTypes()
        from mark in type.GetCustomAttributes<ProfileOfAttribute>()
        select (mark.Protocol, (ProtocolProfile)Activator.CreateInstance(type)!)).ToDictionary(StringComparer.OrdinalIgnoreCase);

    /// <summary>The scripts that the probe tries in turn, until the board answers one.</summary>
    public abstract ProbeScript[] ProbeScripts { get; }

    /// <summary>Bytes that show "Hello" on a new board, which <c>run</c> offers as a first thing to try.</summary>
    public virtual byte[] Hello => [.. "Hello"u8];

    /// <summary>Whether bytes that are no command show as text. The front panel says so if they do not.</summary>
    public virtual bool TakesPlainText => true;

    /// <summary>The driver by which each host program speaks this protocol. A program with none here cannot speak it.</summary>
    internal virtual HostDriver[] HostDrivers => [];

    public static ProtocolProfile Of(string protocol) =>
        All.GetValueOrDefault(protocol) ?? throw new NotSupportedException($"No class is marked as the profile of protocol {protocol}.");

    /// <summary>What the front panel offers to send. Each shows something on a new board.</summary>
    public virtual (string Name, byte[] Bytes)[] Examples(Board board) =>
        [("Hello", Hello), ("Test picture", [.. ProbeScripts[0].Prelude, .. ProbeScripts[0].Picture(board).Bytes])];
}
