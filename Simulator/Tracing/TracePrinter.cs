using System.Runtime.ExceptionServices;
using NanoBackpack.Simulator.Hardware;

namespace NanoBackpack.Simulator.Tracing;

/// <summary>Prints a board's trace while the board runs, so that a trace of any length takes the same memory.</summary>
internal sealed class TracePrinter
{
    private readonly CommandTrace _trace;
    private readonly Action<TraceEntry> _print;
    private IOException? _failure;

    /// <param name="board">A board that has yet to be powered up.</param>
    /// <param name="print">Takes each entry once, in order.</param>
    public TracePrinter(VirtualBoard board, Action<TraceEntry> print)
    {
        _print = print;
        _trace = new CommandTrace(board, capacity: 1);
        _trace.Completed += Print;
    }

    /// <summary>Prints the last entry.</summary>
    /// <exception cref="IOException">Some of the trace could not be written.</exception>
    public void Finish()
    {
        if (_trace.Read() is [TraceEntry last])
        {
            Print(last);
        }

        if (_failure != null)
        {
            ExceptionDispatchInfo.Throw(_failure);
        }
    }

    private void Print(TraceEntry entry)
    {
        try
        {
            if (_failure == null)
            {
                _print(entry);
            }
        }
        catch (IOException error)
        {
            // The firmware's main loop would catch a full disk and report it as a fault of its own.
            _failure = error;
        }
    }
}
