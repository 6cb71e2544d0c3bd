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
    // Text, data and replies come in lumps, which are joined into runs up to this length unless a pause parts them.
    private const int MaxRun = 256;
    private const long MaxPause = 250 * VirtualClock.Millisecond;

    private readonly List<TraceEntry> _entries = [];
    private readonly VirtualClock _clock;
    private readonly int _capacity;
    private long _lastId;
    private long _runEndsAt;
    private bool _hasStarted;

    /// <param name="board">A board that has yet to be powered up.</param>
    /// <param name="capacity">How many of the latest entries to keep.</param>
    public CommandTrace(VirtualBoard board, int capacity = int.MaxValue)
    {
        _clock = board.Machine.Clock;
        _capacity = capacity;
        board.Started += Listen;
        board.Machine.Serial.Transmitting += reply => AddRun(TraceKind.Reply, reply);
    }

    /// <summary>Raised for each entry once the next has begun, since until then a run may grow. It runs inside the firmware.</summary>
    public event Action<TraceEntry>? Completed;

    /// <summary>The entries that follow the one with the given id.</summary>
    public IReadOnlyList<TraceEntry> Read(long after = 0)
    {
        // A run that has been read must not grow, or its reader would miss the rest.
        _runEndsAt = 0;
        return [.. _entries.TakeLast(_capacity).Where(entry => entry.Id > after)];
    }

    public void AddWarning(string warning) => Add(TraceKind.Warning, warning, []);

    private static string[] NamesByRow(CommandTable table)
    {
        string[] names = [.. table.Lengths.Select(_ => "")];
        foreach (DeclaredCommand command in table.Commands())
        {
            names[command.Row] = command.Name;
            if (command.Declaration.WithoutArguments is not (null or CommandAttribute.Unknown))
            {
                names[command.Row + 1] = command.Name;
            }
        }

        return names;
    }

    private void Listen(Backpack backpack)
    {
        if (_hasStarted)
        {
            Add(TraceKind.Restart, "", []);
        }

        _hasStarted = true;
        foreach (CommandTable table in backpack.Device.Tables)
        {
            WrapCommands(table, backpack.Counters);
            WrapRuns(table);
        }
    }

    private void WrapRuns(CommandTable table)
    {
        table.Abandoned += (data, start, count) => Add(TraceKind.Abandoned, "", data[start..(start + count)]);
        table.Refused += (data, start, count) => Add(TraceKind.Locked, "", data[start..(start + count)]);
        table.Streamed += (data, start, count) => AddRun(TraceKind.Data, data[start..(start + count)]);
        if (table.Text is { } show)
        {
            table.Text = (data, start, count) =>
            {
                AddRun(TraceKind.Text, data[start..(start + count)]);
                show(data, start, count);
            };
        }
    }

    private void WrapCommands(CommandTable table, Counters counters)
    {
        string[] names = NamesByRow(table);
        CommandRunner run = table.Run;
        table.Run = (row, data, at) =>
        {
            // Measured first: the command may change the state that its own length depends on.
            int room = data.Length - at;
            int length = Math.Min(room, table.Lengths[row] < CommandTable.Measured ? table.Lengths[row] : table.Measure(row, data, at, room));
            byte[] bytes = data[(at - 1)..(at + length)];
            (int unknown, int rejected) = (counters.Unknown, counters.Rejected);
            try
            {
                run(row, data, at);
            }
            finally
            {
                TraceKind kind = counters.Unknown > unknown ? TraceKind.Unknown
                    : counters.Rejected > rejected ? TraceKind.Rejected
                    : TraceKind.Command;
                Add(kind, names[row], bytes);
            }
        };
    }

    private void AddRun(TraceKind kind, byte[] bytes)
    {
        if (_clock.Now < _runEndsAt && _entries[^1] is { Bytes.Length: < MaxRun } last && last.Kind == kind)
        {
            _entries[^1] = last with { Bytes = [.. last.Bytes, .. bytes] };
        }
        else
        {
            Add(kind, "", bytes);
        }

        _runEndsAt = _clock.Now + MaxPause;
    }

    private void Add(TraceKind kind, string name, byte[] bytes)
    {
        if (_entries is [.., TraceEntry previous])
        {
            Completed?.Invoke(previous);
        }

        // Trimmed in batches, since each trim moves the whole list.
        if (_entries.Count / 2 >= _capacity)
        {
            _entries.RemoveRange(0, _capacity);
        }

        _entries.Add(new TraceEntry(++_lastId, _clock.Now, kind, name, bytes));
    }
}
