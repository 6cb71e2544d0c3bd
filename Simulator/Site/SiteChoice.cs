using NanoBackpack.Boards;
using NanoBackpack.Simulator.Hosts;

namespace NanoBackpack.Simulator.Site;

/// <summary>One way to set a board up, as the install page offers it.</summary>
/// <param name="BoardName">The board's name on the page.</param>
/// <param name="Host">The program that it is for, or null if the user picks the protocol.</param>
/// <param name="Content">The board file, with the choice written into it.</param>
/// <param name="Wiring">That file, read.</param>
internal sealed record SiteChoice(string BoardName, HostProgram? Host, byte[] Content, Board Wiring)
{
    public string Link => Wiring.Host.IsUsb ? "usb" : "pins";
}
