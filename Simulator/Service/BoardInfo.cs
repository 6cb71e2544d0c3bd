using System.Globalization;
using System.Text.Json.Nodes;

namespace NanoBackpack.Simulator.Service;

/// <summary>What a running board says about itself, as lines of "key=value".</summary>
public sealed class BoardInfo(string text)
{
    private const string CounterPrefix = "counters.";

    private static readonly (int Bit, string Name)[] LockBits = [(3, "link"), (4, "settings"), (6, "commands"), (7, "display")];

    private readonly OrderedDictionary<string, string> _values = new(
        text.Split('\n').Select(line => line.Split('=', 2)).Where(pair => pair.Length == 2)
            .Select(pair => KeyValuePair.Create(pair[0], pair[1])));

    public string Version => _values["version"];

    public string Protocol => _values["protocol"];

    /// <summary>The dialect that <c>auto</c> has chosen, or null.</summary>
    public string? ChosenProtocol => _values["chosen_protocol"] is [_, ..] name ? name : null;

    /// <summary>Why the board's latest start dropped the new files that it was given, or null.</summary>
    public string? RefusedUpdate => _values["refused_update"] is [_, ..] cause ? cause : null;

    public int Baud => (int)Number("baud");

    public bool IsLocked => Number("lock") != 0;

    /// <summary>What the data lock forbids a host to change.</summary>
    public string[] Locks => [.. LockBits.Where(part => (Number("lock") & (1 << part.Bit)) != 0).Select(part => part.Name)];

    public string Link => $"{Protocol} at {Baud} baud";

    private IEnumerable<(string Name, long Count)> Counters =>
        from key in _values.Keys
        where key.StartsWith(CounterPrefix, StringComparison.Ordinal)
        select (key[CounterPrefix.Length..], Number(key));

    public IEnumerable<string> ToLines() =>
    [
        $"Version:   {Version}, on an {_values["chip"].ToUpperInvariant()}",
        $"Protocol:  {Protocol}{(ChosenProtocol == null ? "" : $", which has chosen {ChosenProtocol}")}",
        $"Link:      {Baud} baud, on {(_values["port"] == "usb" ? "the USB socket" : "two pins")}",
        $"Panel:     {_values["panel"]}, {_values["size"]}",
        $"Lock:      {(IsLocked ? string.Join(", ", Locks) : "none")}",
        $"Changes:   {(IsLocked || _values["service"] == "read-only" ? "need a press of BOOT" : "allowed")}",
        $"Uptime:    {TimeSpan.FromSeconds(Number("uptime_seconds"))}",
        $"Received:  {Number("bytes_received")} bytes",
        $"Counters:  {string.Join(", ", Counters.Select(counter => $"{counter.Name.Replace('_', ' ')} {counter.Count}"))}",
        .. RefusedUpdate == null ? [] : new[] { $"Note:      the last change was dropped: {RefusedUpdate}" },
    ];

    public JsonObject ToJson() => new()
    {
        ["version"] = Version,
        ["chip"] = _values["chip"],
        ["protocol"] = Protocol,
        ["chosen_protocol"] = ChosenProtocol,
        ["baud"] = Baud,
        ["port"] = _values["port"],
        ["panel"] = _values["panel"],
        ["size"] = _values["size"],
        ["is_locked"] = IsLocked,
        ["locks"] = Views.Json.Array(Locks),
        ["service"] = _values["service"],
        ["refused_update"] = RefusedUpdate,
        ["uptime_seconds"] = Number("uptime_seconds"),
        ["bytes_received"] = Number("bytes_received"),
        ["counters"] = new JsonObject(Counters.Select(counter => KeyValuePair.Create(counter.Name, (JsonNode?)counter.Count))),
    };

    private long Number(string key) => long.Parse(_values[key], CultureInfo.InvariantCulture);
}
