using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Tracing;

/// <summary>Keeps a trace's latest entries. It keeps as many problems apart, so that good traffic cannot push them out.</summary>
internal sealed class TraceLog(VirtualClock clock, int capacity, Action<TraceEntry> completed)
{
    // Text, data and replies come in lumps, which are joined into runs up to this length unless a pause parts them.
    private const int MaxRun = 256;
    private const long MaxPause = 250 * VirtualClock.Millisecond;

    private readonly List<TraceEntry> _entries = [];
    private readonly List<TraceEntry> _problems = [];
    private long _lastId;
    private long _runEndsAt;

    public IReadOnlyList<TraceEntry> Read(long after)
    {
        // A run that has been read must not grow, or its reader would miss the rest.
        _runEndsAt = 0;
        return Latest(_entries, after);
    }

    public IReadOnlyList<TraceEntry> ReadProblems(long after) => Latest(_problems, after);

    public void AddRun(TraceKind kind, byte[] bytes)
    {
        if (clock.Now < _runEndsAt && _entries[^1] is { Bytes.Length: < MaxRun } last && last.Kind == kind)
        {
            _entries[^1] = last with { Bytes = [.. last.Bytes, .. bytes] };
        }
        else
        {
            Add(kind, "", bytes);
        }

        _runEndsAt = clock.Now + MaxPause;
    }

    public void Add(TraceKind kind, string name, byte[] bytes, string reason = "")
    {
        if (_entries is [.., TraceEntry previous])
        {
            completed(previous);
        }

        TraceEntry entry = new(++_lastId, clock.Now, kind, name, bytes) { Reason = reason };
        Keep(_entries, entry);
        if (entry.IsProblem)
        {
            Keep(_problems, entry);
        }
    }

    private TraceEntry[] Latest(List<TraceEntry> list, long after) => [.. list.TakeLast(capacity).Where(entry => entry.Id > after)];

    private void Keep(List<TraceEntry> list, TraceEntry entry)
    {
        // Trimmed in batches, since each trim moves the whole list.
        if (list.Count / 2 >= capacity)
        {
            list.RemoveRange(0, capacity);
        }

        list.Add(entry);
    }
}
