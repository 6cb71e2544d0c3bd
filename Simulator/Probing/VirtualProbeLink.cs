using NanoBackpack.Simulator.Hardware;

namespace NanoBackpack.Simulator.Probing;

/// <summary>A link to a running virtual board, on its own clock.</summary>
public sealed class VirtualProbeLink(VirtualBoard board) : IProbeLink
{
    private const long StepMicroseconds = 250;

    private readonly Queue<byte> _received = [];

    public TimeSpan Now => TimeSpan.FromMicroseconds(board.Now);

    public bool TrySetBaud(int baud)
    {
        board.Machine.Serial.HostBaud = baud;
        return true;
    }

    public void Send(byte[] bytes) => board.Send(bytes);

    public byte? Read(TimeSpan until)
    {
        while (_received.Count == 0 && Now < until)
        {
            board.RunFor(StepMicroseconds);
            Array.ForEach(board.TakeReply(), _received.Enqueue);
        }

        return _received.TryDequeue(out byte value) ? value : null;
    }
}
