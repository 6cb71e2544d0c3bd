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
}

/// <summary>One line of a <see cref="CommandTrace"/>.</summary>
/// <param name="Id">Counts up from 1.</param>
/// <param name="Time">When the firmware dealt with it, on the virtual clock.</param>
/// <param name="Kind">What it is, and what became of it.</param>
/// <param name="Name">A known command's name, or a warning's words; otherwise empty.</param>
/// <param name="Bytes">A command's code and arguments. A locked or abandoned one has its prefix too.</param>
public sealed record TraceEntry(long Id, long Time, TraceKind Kind, string Name, byte[] Bytes)
{
    private const int DataShown = 16;

    public bool IsProblem =>
        Kind is not (TraceKind.Command or TraceKind.Text or TraceKind.Data or TraceKind.Reply or TraceKind.Restart);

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
        TraceKind.Warning => Name,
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
    };

    public override string ToString() => $"{Seconds,8:F3}  {Label,-26} {Detail}".TrimEnd();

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
