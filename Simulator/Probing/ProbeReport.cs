using System.Reflection;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using NanoBackpack.Simulator.Commands;
using NanoBackpack.Simulator.Views;

namespace NanoBackpack.Simulator.Probing;

/// <summary>A probe's findings, to paste into a bug report.</summary>
internal sealed class ProbeReport(ChosenBoard board, string port, Findings found)
{
    private const string NotMeasured = "not measured";

    /// <summary>The board's version. Like <see cref="Locks"/>, it is null if the service channel did not answer.</summary>
    public string? Firmware { get; init; }

    public string[]? Locks { get; init; }

    private static string Tool =>
        $"nanobackpack {typeof(ProbeReport).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion}";

    private static string Computer => $"{RuntimeInformation.OSDescription}, {RuntimeInformation.OSArchitecture}";

    private (double Median, double Longest)? Query =>
        found.QueryMilliseconds is { } sorted ? (sorted[sorted.Length / 2], sorted[^1]) : null;

    public IEnumerable<string> ToLines()
    {
        yield return $"Tool:     {Tool} on {Computer}";
        yield return $"Port:     {port}";
        yield return $"Board:    {board.Summary}";
        yield return $"Firmware: {Firmware ?? "unknown, as its service channel did not answer"}";
        if (Locks is [_, ..])
        {
            yield return $"Lock:     {string.Join(", ", Locks)}";
        }

        foreach (ReplyCheck check in found.Replies)
        {
            string verdict = check.IsRight ? "right"
                : check.Query.Varies ? $"WRONG, should be {check.Expected.Length} bytes"
                : $"WRONG, should be {Hex(check.Expected)}";
            yield return $"Reply:    {check.Query.Name}: {(check.Received.Length == 0 ? "nothing" : Hex(check.Received))}, {verdict}";
        }

        if (found.Replies.Length == 0)
        {
            yield return "Reply:    this protocol has none, so only the picture shows that it works";
        }

        yield return "Query:    " + (Query is (double median, double longest)
            ? $"{median:F1} ms, at most {longest:F1} ms, with the wire and the adapter"
            : NotMeasured);
        yield return "Stream:   " + (found.Stream is { } stream
            ? $"{stream.Bytes} bytes in {stream.Seconds:F2} s, {stream.BytesPerSecond:F0} a second; "
                + $"the wire takes {stream.WireSeconds:F2} s"
            : NotMeasured);
        yield return "Speed:    " + (found.Cpu is int cpu
            ? $"a burst of work takes {found.WorkMilliseconds:F1} ms, as on the simulator with --cpu {cpu}"
            : NotMeasured);
        if (found.Stream is { HasFallenBehind: true })
        {
            yield return "Note:     the board fell behind the stream; press BOOT, and if overflows is not 0 use a lower baud rate";
        }

        if (found.IsAheadOfWire)
        {
            yield return "Note:     replies came sooner than a wire allows, as from nanobackpack run, so these times are rough";
        }

        yield return "The panel should show:";
        foreach (string line in found.Picture)
        {
            yield return line;
        }

        yield return "No saved setting was changed. Reset the board before its host uses it.";
    }

    public JsonObject ToJson() => new()
    {
        ["tool"] = Tool,
        ["computer"] = Computer,
        ["port"] = port,
        ["board"] = board.Name,
        ["firmware"] = Firmware,
        ["locks"] = Locks == null ? null : Json.Array(Locks),
        ["protocol"] = board.Wiring.Host.Protocol,
        ["baud"] = board.Wiring.Host.Baud,
        ["replies"] = Json.Array(found.Replies.Select(check => new JsonObject
        {
            ["query"] = check.Query.Name,
            ["sent"] = Hex(check.Query.Request),
            ["expected"] = check.Query.Varies ? null : Hex(check.Expected),
            ["received"] = Hex(check.Received),
            ["ok"] = check.IsRight,
        })),
        ["query_ms"] = Rounded(Query?.Median),
        ["longest_query_ms"] = Rounded(Query?.Longest),
        ["stream_bytes"] = found.Stream?.Bytes,
        ["stream_bytes_per_second"] = Rounded(found.Stream?.BytesPerSecond),
        ["fell_behind"] = found.Stream?.HasFallenBehind,
        ["work_ms"] = Rounded(found.WorkMilliseconds),
        ["cpu"] = found.Cpu,
        ["ahead_of_wire"] = found.IsAheadOfWire,
        ["picture"] = Json.Array(found.Picture),
        ["problems"] = Json.Array(found.Problems),
        ["ok"] = !found.Problems.Any(),
    };

    private static double? Rounded(double? value) => value is double number ? Math.Round(number, 1) : null;

    private static string Hex(byte[] bytes) => Convert.ToHexStringLower(bytes);
}
