using NanoBackpack.Boards;
using NanoBackpack.Simulator.Hardware;

namespace NanoBackpack.Simulator.Hosts;

/// <summary>The board that a configuration is written for. What its firmware decides is asked of a virtual one, never guessed.</summary>
internal sealed class TargetBoard(byte[] boardFile)
{
    private readonly VirtualBoard _twin = new(boardFile);

    public Board Wiring => _twin.Wiring;

    public ScreenArea Screen => new(Wiring.Display.Columns, Wiring.Display.Rows);

    public bool IsReadableUnlit => _twin.Panel.IsReadableUnlit;

    /// <summary>The reply that the board gives to a request just after power-up.</summary>
    public byte[] Ask(byte[] request)
    {
        _twin.PowerCycle();
        _twin.Send(request);
        _twin.Settle();
        return _twin.TakeReply();
    }
}
