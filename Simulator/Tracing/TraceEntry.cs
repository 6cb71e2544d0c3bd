using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Tracing;

public enum TraceKind
{
    Command,
    Text,

    /// <summary>What follows a command as a stream: pixels, points or characters.</summary>
    Data,
    Unknown,
    Rejected,
    Locked,
    Abandoned,
    Reply,
    Restart,
    Warning,

    /// <summary>What a person did to the board.</summary>
    Input,

    /// <summary>Bytes that never reached the firmware.</summary>
    Lost,

    /// <summary>Bytes that the board or the host misread, because their rates differed.</summary>
    Garbled,
}

/// <summary>One line of a <see cref="CommandTrace"/>.</summary>
/// <param name="Id">Counts up from 1.</param>
/// <param name="Time">When the firmware dealt with it, on the virtual clock.</param>
/// <param name="Kind">What it is, and what became of it.</param>
/// <param name="Name">A known command's name, or the words of a warning or an input; otherwise empty.</param>
/// <param name="Bytes">A command's code and arguments. A locked or abandoned one has its prefix too.</param>
public sealed record TraceEntry(long Id, long Time, TraceKind Kind, string Name, byte[] Bytes)
{
    private const int DataShown = 16;

    /// <summary>Why a problem is one. It is empty for other entries, and for a warning, which is its own reason.</summary>
    public string Reason { get; init; } = "";

    public bool IsProblem =>
        Kind is not (TraceKind.Command or TraceKind.Text or TraceKind.Data or TraceKind.Reply or TraceKind.Restart or TraceKind.Input);

    /// <summary>A problem as an error message.</summary>
    public string Summary => $"at {Seconds:F3} s, {$"{Label} {Detail}".TrimEnd()}: {Reason}";

    private double Seconds => (double)Time / VirtualClock.Second;

    private string KindName => Kind.ToString().ToLowerInvariant();

    private string Label => Kind switch
    {
        TraceKind.Command => Name,
        TraceKind.Warning => "WARNING",
        _ => IsProblem ? $"{KindName.ToUpperInvariant()} {Name}".TrimEnd() : KindName,
    };

    private string Detail => Kind switch
    {
        TraceKind.Text => Quote(Bytes),
        TraceKind.Data when Bytes.All(value => (char)value is (>= ' ' and <= '~') or '\r' or '\n' or '\0') && Bytes[0] != 0 =>
            Quote(Bytes),
        TraceKind.Data when Bytes.Length > DataShown => $"{Hex(Bytes[..DataShown])} ... ({Bytes.Length} bytes)",
        TraceKind.Warning or TraceKind.Input => Name,
        _ => Hex(Bytes),
    };

    public JsonObject ToJson() => new()
    {
        ["id"] = Id,
        ["seconds"] = Seconds,
        ["kind"] = KindName,
        ["name"] = Name,
        ["bytes"] = Convert.ToHexStringLower(Bytes),
        ["is_problem"] = IsProblem,
        ["label"] = Label,
        ["detail"] = Detail,
        ["reason"] = Reason,
    };

    public override string ToString() =>
        $"{Seconds,8:F3}  {Label,-26} {(Reason == "" ? Detail : $"{Detail}  ({Reason})".TrimStart())}".TrimEnd();

    private static string Hex(byte[] bytes) => BitConverter.ToString(bytes).Replace('-', ' ');

    private static string Quote(byte[] bytes)
    {
        StringBuilder text = new("\"");
        foreach (byte value in bytes)
        {
            _ = (char)value switch
            {
                '\\' => text.Append(@"\\"),
                >= ' ' and <= '~' => text.Append((char)value),
                _ => text.Append(CultureInfo.InvariantCulture, $"\\x{value:X2}"),
            };
        }

        return text.Append('"').ToString();
    }
}
