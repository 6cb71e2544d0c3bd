using System.Text.Json.Nodes;
using NanoBackpack.Simulator.Boards;
using NanoBackpack.Simulator.Boards.Drawing;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Hosts;
using NanoBackpack.Simulator.Imaging;
using NanoBackpack.Simulator.Views;

namespace NanoBackpack.Simulator.Site;

/// <summary>
/// Everything that the install page offers, as JSON, with the files that it names. Each flash image is cut in three: the
/// sectors that hold the board's text, and the head and the tail that all choices share.
/// </summary>
internal sealed class Catalog(SiteFolder folder, FirmwareImage firmware, IReadOnlyList<SiteChoice> choices)
{
    private const int Sector = FlashImage.SectorBytes;

    // Both count from the start of the firmware.
    private readonly int _textStart = firmware.TextAssemblyAt / Sector * Sector;
    private readonly int _textEnd =
        (firmware.TextAt + choices.Max(choice => CarriedText.Of(choice.Content).ToBytes().Length) + Sector - 1) / Sector * Sector;

    public JsonObject Build(IEnumerable<RuntimeFiles> runtimes) => new()
    {
        ["version"] = typeof(Catalog).Assembly.GetName().Version!.ToString(3),
        ["hosts"] = Json.Array(HostProgram.All.Select(host => new JsonObject { ["name"] = host.Name, ["title"] = host.Title })),
        ["protocols"] = Json.Array(ProtocolList.All().Select(row => row.Name)),
        ["layouts"] = Map(runtimes.Select(runtime => (ChipRuntime.NameOf(runtime.Chip), LayoutsOf(runtime)))),
        ["boards"] = Json.Array(choices.GroupBy(choice => choice.BoardName).Select(Board)),
    };

    private static JsonObject Map(IEnumerable<(string Key, JsonObject Value)> entries) =>
        new(entries.Select(entry => KeyValuePair.Create(entry.Key, (JsonNode?)entry.Value)));

    private JsonObject Wiring(SiteChoice choice) => new()
    {
        ["drawing"] = folder.Add(WiringDrawing.Of(choice.Content), "svg"),
        ["wires"] = Json.Array(WiringTable.Of(choice.Content)
            .Select(row => new JsonObject { ["gpio"] = row.Gpio, ["connects_to"] = row.ConnectsTo, ["caution"] = row.Caution })),
        ["notes"] = Json.Array(WiringTable.Notes(choice.Wiring, new VirtualBoard(choice.Content).Panel)),
    };

    private JsonObject LayoutsOf(RuntimeFiles runtime) => Map(runtime.Tables.Select(table =>
    {
        byte[] flash = FlashImage.Build(runtime, table.Key, firmware.Carrying(CarriedText.Of(choices[0].Content)));
        (int start, int end) = (table.Value.Deployment.Address + _textStart, table.Value.Deployment.Address + _textEnd);
        JsonObject layout = new()
        {
            ["head"] = folder.Add(flash[..start], "bin"),
            ["text_offset"] = start,
            ["tail"] = folder.Add(flash[end..], "bin"),
            ["tail_offset"] = end,
        };
        return ($"{table.Key}", layout);
    }));

    private JsonObject Board(IGrouping<string, SiteChoice> board) => new()
    {
        ["name"] = board.Key,
        ["description"] = ShippedBoards.DescriptionIn(board.First().Content) is [_, ..] comment ? comment : board.Key,
        ["chip"] = ChipRuntime.NameOf(board.First().Wiring.Chip),
        ["wiring"] = Map(board.DistinctBy(choice => choice.Link).Select(choice => (choice.Link, Wiring(choice)))),
        ["choices"] = Json.Array(board.Select(Choice)),
    };

    private JsonObject Choice(SiteChoice choice)
    {
        VirtualBoard board = new(choice.Content);
        board.PowerUp();
        byte[] deployed = [.. firmware.Carrying(CarriedText.Of(choice.Content)), .. Enumerable.Repeat(byte.MaxValue, Sector)];
        return new JsonObject
        {
            ["use"] = choice.Host?.Name ?? choice.Wiring.Host.Protocol,
            ["link"] = choice.Link,
            ["protocol"] = choice.Wiring.Host.Protocol,
            ["baud"] = choice.Wiring.Host.Baud,
            ["text"] = folder.Add(deployed[_textStart.._textEnd], "bin"),
            ["picture"] = folder.Add(board.Panel.Render(lit: true).ToPng(), "png"),
            ["port"] = choice.Host?.UsualPort,
            ["configuration"] = choice.Host?.Configure(new TargetBoard(choice.Content), choice.Host.UsualPort),
        };
    }
}
