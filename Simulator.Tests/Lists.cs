namespace NanoBackpack.Simulator.Tests;

/// <summary>The firmware's lists as test data, so that a new row is tested without being named.</summary>
public static class Lists
{
    private static readonly string[] CharacterBoards =
        ["devkitc-st7032", "devkitc-st7032", "devkitc-hd44780-i2c", "devkitc-st7032", "devkitc-hd44780"];

    public static IEnumerable<string> Protocols => ProtocolList.All().Select(row => row.Name);

    public static IEnumerable<string> TextProtocols => ProtocolList.All().Where(row => !row.DrawsPixels).Select(row => row.Name);

    public static IEnumerable<string> PixelProtocols => Protocols.Except(TextProtocols);

    public static IEnumerable<string> Panels => PanelList.All().Select(row => row.Name);

    /// <summary>The edits that give devkitc-hd44780 a size. Over 80 cells need a second enable pin, which its outputs give up.</summary>
    public static string[] Sized(string size) => size.Split('x').Select(int.Parse).Aggregate((columns, rows) => columns * rows) > 80
        ? [$"display.size={size}", "outputs.pins=32", "display.enable2=33"]
        : [$"display.size={size}"];

    /// <summary>Each text protocol with a character board, taken in turn, for tests too slow to try every pair.</summary>
    public static IEnumerable<(string Protocol, string Board)> TextProtocolsOnBoards =>
        TextProtocols.Select((protocol, index) => (protocol, CharacterBoards[index % CharacterBoards.Length]));
}
