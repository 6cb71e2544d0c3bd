using NanoBackpack.Boards;
using NanoBackpack.Service;

namespace NanoBackpack.Simulator.Service;

/// <summary>What is about to be written to a board, and what that will do to its link.</summary>
/// <param name="Before">The board as its own file describes it.</param>
/// <param name="After">The board as the new file describes it.</param>
/// <param name="Baud">The rate at which it will start.</param>
/// <param name="Items">The board file comes first.</param>
internal sealed record Change(Board Before, Board After, int Baud, (Item Item, byte[] Content)[] Items)
{
    /// <summary>Why the tool will no longer reach the board through this port, or null.</summary>
    public string? CutOff =>
        After.Host.Service == ServiceAccess.No
            ? "service = no cuts off the service channel, so this tool can then change the board only by flashing it"
        : (Before.Host.Rx, Before.Host.Tx) != (After.Host.Rx, After.Host.Tx)
            ? $"this cuts off the link in use: the host moves from {Place(Before.Host)} to {Place(After.Host)}"
        : After.Host.Service == ServiceAccess.ReadOnly && After.BootButton == Board.NoPin
            ? "a read-only board without a boot_button is cut off from changes, except by flashing"
        : null;

    public IEnumerable<string> Doubts(int presentBaud) =>
    [
        .. After.Warnings?.Split('\n') ?? [],
        .. Baud == presentBaud ? []
            : new[] { $"the link changes from {presentBaud} to {Baud} baud, which cuts off a host that does not follow" },
    ];

    private static string Place(HostWiring host) => host.IsUsb ? "the USB socket" : $"GPIO{host.Rx} (rx) and GPIO{host.Tx} (tx)";
}
