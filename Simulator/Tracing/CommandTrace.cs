using NanoBackpack.Core;
using NanoBackpack.Protocols;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Hardware;

namespace NanoBackpack.Simulator.Tracing;

/// <summary>
/// Records what a board's parser finds, by wrapping the delegates of its command tables. The firmware does not know.
/// </summary>
public sealed class CommandTrace
{
    private readonly Esp32Machine _machine;
    private readonly TraceLog _log;

    // Null until the firmware has started.
    private Counters? _counters;

    private string _lastCommand = "";
    private int _rejectionsTraced;
    private long _lossesTraced;
    private (int Bytes, int HostBaud, int BoardBaud) _garbled;
    private (int Bytes, int HostBaud, int BoardBaud) _garbledReply;

    /// <param name="board">A board that has yet to be powered up.</param>
    /// <param name="capacity">How many of the latest entries to keep, and how many of the latest problems.</param>
    public CommandTrace(VirtualBoard board, int capacity = int.MaxValue)
    {
        _machine = board.Machine;
        _log = new TraceLog(_machine.Clock, capacity, entry => Completed?.Invoke(entry));
        board.Started += Listen;
        _machine.Serial.Transmitting += AddReply;
        _machine.Serial.Garbled += (hostBaud, boardBaud) => _garbled = (_garbled.Bytes + 1, hostBaud, boardBaud);
    }

    /// <summary>Raised for each entry once the next has begun, since until then a run may grow. It runs inside the firmware.</summary>
    public event Action<TraceEntry>? Completed;

    /// <summary>The entries that follow the one with the given id.</summary>
    public IReadOnlyList<TraceEntry> Read(long after = 0)
    {
        CatchUp();
        return _log.Read(after);
    }

    /// <summary>The problems that follow the entry with the given id, however much has come since.</summary>
    public IReadOnlyList<TraceEntry> ReadProblems(long after = 0)
    {
        CatchUp();
        return _log.ReadProblems(after);
    }

    public void AddWarning(string warning) => _log.Add(TraceKind.Warning, warning, []);

    public void AddInput(string input) => _log.Add(TraceKind.Input, input, []);

    private void AddReply(byte[] reply)
    {
        _log.AddRun(TraceKind.Reply, reply);
        int boardBaud = _machine.Serial.Baud;
        if (_machine.Serial.HostBaud is int hostBaud
            && reply.Count(value => UartFrame.Sample(value, boardBaud, hostBaud) != value) is > 0 and int misread)
        {
            _garbledReply = (_garbledReply.Bytes + misread, hostBaud, boardBaud);
        }
    }

    private void Listen(Backpack backpack)
    {
        CatchUp(hasJustStarted: true);
        if (_counters != null)
        {
            _log.Add(TraceKind.Restart, "", []);
        }

        (_counters, _rejectionsTraced) = (backpack.Counters, backpack.Counters.Rejected);
        foreach (CommandTable table in backpack.Device.Tables)
        {
            CommandNames names = new(table);
            WrapCommands(table, names);
            WrapRuns(table, names);
        }
    }

    private void WrapRuns(CommandTable table, CommandNames names)
    {
        table.Abandoned += (data, start, count) =>
        {
            byte[] bytes = data[start..(start + count)];
            string reason = _machine.Reasons.Take(_lastCommand) ?? names.WhyAbandoned(bytes);
            CatchUp();
            _log.Add(TraceKind.Abandoned, "", bytes, reason);
        };
        table.Refused += (data, start, count) =>
        {
            byte[] bytes = data[start..(start + count)];
            _rejectionsTraced++;
            CatchUp();
            _log.Add(TraceKind.Locked, "", bytes, names.WhyLocked(bytes));
        };
        if (table.Text is not { } show)
        {
            table.Streamed += (data, start, count) => _log.AddRun(TraceKind.Data, data[start..(start + count)]);
            return;
        }

        table.Streamed += AddText;
        table.Text = (data, start, count) =>
        {
            AddText(data, start, count);
            show(data, start, count);
            CatchUp();
        };
    }

    private void AddText(byte[] data, int start, int count)
    {
        CatchUp();
        _log.AddRun(TraceKind.Text, data[start..(start + count)]);
    }

    private void WrapCommands(CommandTable table, CommandNames names)
    {
        CommandRunner run = table.Run;
        Counters counters = table.Counters;
        table.Run = (row, data, at) =>
        {
            // Measured first: the command may change the state that its own length depends on.
            int room = data.Length - at;
            int length = Math.Min(room, table.Lengths[row] < CommandTable.Measured ? table.Lengths[row] : table.Measure(row, data, at, room));
            byte[] bytes = data[(at - 1)..(at + length)];
            int unknown = counters.Unknown;
            CatchUp();
            try
            {
                run(row, data, at);
            }
            finally
            {
                _lastCommand = names.OfRow(row);
                string? given = _machine.Reasons.Take(_lastCommand);
                (TraceKind kind, string? reason) = counters.Unknown > unknown ? (TraceKind.Unknown, given ?? names.WhyUnknown(bytes[0]))
                    : counters.Rejected > _rejectionsTraced ? (TraceKind.Rejected, given)
                    : (TraceKind.Command, null);
                _rejectionsTraced = counters.Rejected;
                _log.Add(kind, _lastCommand, bytes, reason ?? "");
            }
        };
    }

    // Adds the problems that belong to no command, which only counts show.
    private void CatchUp(bool hasJustStarted = false)
    {
        string? reason = _machine.Reasons.Take(_lastCommand);
        if (_counters?.Rejected > _rejectionsTraced)
        {
            _rejectionsTraced = _counters.Rejected;
            _log.Add(TraceKind.Rejected, "", [], reason ?? "");
        }

        if (_machine.Serial.LostBytes - _lossesTraced is > 0 and long lost)
        {
            _lossesTraced += lost;
            string state = hasJustStarted || _machine.State != MachineState.Running ? "the board was starting" : "the input buffer was full";
            _log.Add(TraceKind.Lost, "", [], $"{CommandNames.Count(lost)} came while {state}");
        }

        if (_garbled.Bytes > 0)
        {
            AddGarbled(_garbled.Bytes, $"came at {_garbled.HostBaud} baud, and the board was at {_garbled.BoardBaud}");
            _garbled = default;
        }

        if (_garbledReply.Bytes > 0)
        {
            AddGarbled(_garbledReply.Bytes, $"left at {_garbledReply.BoardBaud} baud, and the host was at {_garbledReply.HostBaud}");
            _garbledReply = default;
        }
    }

    private void AddGarbled(int bytes, string how) => _log.Add(TraceKind.Garbled, "", [], $"{CommandNames.Count(bytes)} {how}");
}
