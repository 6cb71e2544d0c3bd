using NanoBackpack.Boards;
using NanoBackpack.Simulator.Protocols;

namespace NanoBackpack.Simulator.Hosts;

/// <summary>A program that drives a backpack. Which protocols it speaks is for each <see cref="ProtocolProfile"/> to say.</summary>
internal abstract class HostProgram
{
    public static IReadOnlyList<HostProgram> All { get; } = [new Lcdd(), new Lcd4linux(), new LcdSmartie(), new Getty()];

    public static string[] Names => [.. All.Select(host => host.Name)];

    /// <summary>As the command line spells it.</summary>
    public abstract string Name { get; }

    /// <summary>As its own users spell it.</summary>
    public virtual string Title => Name;

    /// <summary>The protocol that --for picks.</summary>
    public virtual string UsualProtocol => "matrix-orbital";

    /// <summary>Stands in a configuration until the user has named a port.</summary>
    public virtual string UsualPort => "/dev/ttyUSB0";

    private IEnumerable<string> Protocols => ProtocolList.All().Select(row => row.Name).Where(name => DriverFor(name) != null);

    public static HostProgram Named(string name) => All.FirstOrDefault(host => host.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new ToolException($"'{name}' is not a host program; use {string.Join(", ", Names)}");

    public abstract HostDriver? DriverFor(string protocol);

    /// <summary>Why it cannot drive a board, or null.</summary>
    public string? Objection(HostWiring host) => DriverFor(host.Protocol) switch
    {
        null => $"{Name} does not speak {host.Protocol}, only {string.Join(", ", Protocols)}",
        { Bauds: { } bauds } when !bauds.Contains(host.Baud) => $"{Name} cannot use {host.Baud} baud, only {string.Join(", ", bauds)}",
        _ => null,
    };

    /// <summary>The whole of its configuration file, for a board that it has no objection to.</summary>
    public abstract string Configure(TargetBoard board, string port);

    protected static TDriver? Find<TDriver>(string protocol)
        where TDriver : HostDriver => ProtocolProfile.All.GetValueOrDefault(protocol)?.HostDrivers.OfType<TDriver>().SingleOrDefault();

    /// <summary>A configuration's opening comment.</summary>
    protected static string Purpose(TargetBoard board)
    {
        HostWiring link = board.Wiring.Host;
        return $"For a {board.Screen} nanoBackpack, flashed or run with "
            + $"--protocol {link.Protocol} --baud {link.Baud}{(link.IsUsb ? " --usb" : "")}";
    }

    /// <summary>The part of the screen that a driver can use, with a warning if that is not all of it.</summary>
    protected ScreenArea UsableArea(TargetBoard board, ScreenArea driversReach)
    {
        ScreenArea area = board.Screen.ClippedTo(driversReach);
        if (area != board.Screen)
        {
            Messages.Warning($"in {board.Wiring.Host.Protocol}, {Name} can use only the top left {area} of this {board.Screen} screen");
        }

        return area;
    }
}
