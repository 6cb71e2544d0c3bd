using System.Diagnostics;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Ports;
using NanoBackpack.Simulator.Tracing;

namespace NanoBackpack.Simulator.Live;

/// <summary>
/// Runs a virtual board in step with the wall clock, on a thread of its own. Give it to a <see cref="HostPort"/> to let
/// host software in, and reach the board itself only through <see cref="Read"/> and <see cref="Operate"/>.
/// </summary>
public sealed class LiveBoard : ISerialDevice, IDisposable
{
    public const int TraceCapacity = 2000;

    private const int BusyMilliseconds = 1;
    private const int IdleMilliseconds = 100;
    private const int BitsPerCharacter = 10;

    // The most that is simulated in one go. A computer that cannot keep up slows the board instead of piling up debt.
    private const long MaxStep = 2 * IdleMilliseconds * VirtualClock.Millisecond;

    // A host is held back once its bytes would keep the wire busy for this long.
    private const long MaxBacklog = 100 * VirtualClock.Millisecond;

    // How long the board is stepped finely after an input, and waited for once the wire is empty.
    private const long ReactionTime = VirtualClock.Second;

    // A USB serial adapter hands over a short reply in one piece, and LCDd counts on that.
    private const long ReplyGatherTime = 16 * VirtualClock.Millisecond;

    // How far the board may run ahead of the wall clock to answer at once. LCDd 0.5.9 waits only 0.5 ms for a reply.
    private const long MaxLead = 100 * VirtualClock.Millisecond;

    private readonly object _gate = new();
    private readonly VirtualBoard _board;
    private readonly CommandTrace _trace;
    private readonly SpeedWatch _speedWatch = new();
    private readonly Stopwatch _wall;
    private long _wallOffset;
    private long _attentiveUntil;
    private long _repliesPassedAt;
    private bool _isStopping;

    /// <summary>Powers the board up, and returns once it is ready for the first byte.</summary>
    /// <param name="board">A board that is still off.</param>
    public LiveBoard(VirtualBoard board)
    {
        _board = board;
        _trace = new CommandTrace(board, TraceCapacity);
        board.PowerUp();
        _wallOffset = Now;
        _wall = Stopwatch.StartNew();
        Running = Task.Factory.StartNew(Run, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    public event Action<byte[]>? Replied;

    /// <summary>Raised, on any thread, with a line for the user.</summary>
    public event Action<string>? Warned;

    /// <summary>Ends when the board is disposed of, or sooner if the simulation fails.</summary>
    public Task Running { get; }

    public bool HasRoom => Read(_ => WireTime < MaxBacklog);

    private long Now => _board.Now;

    private long WallTime => (long)_wall.Elapsed.TotalMicroseconds;

    private long WireTime => _board.Machine.Serial.Backlog * BitsPerCharacter * VirtualClock.Second / _board.Baud;

    /// <summary>Looks at the board while it stands still.</summary>
    public T Read<T>(Func<VirtualBoard, T> look)
    {
        lock (_gate)
        {
            return look(_board);
        }
    }

    public IReadOnlyList<TraceEntry> ReadTrace(long after = 0) => Read(_ => _trace.Read(after));

    /// <summary>Does something to the board, such as pressing a key, at the present moment.</summary>
    public void Operate(Action<VirtualBoard> act)
    {
        lock (_gate)
        {
            Step();
            act(_board);

            // An act that takes virtual time, as a power cycle does, must not leave the board waiting for the wall.
            _wallOffset = Math.Max(_wallOffset, Now - WallTime);
            _attentiveUntil = Now + ReactionTime;
            Monitor.PulseAll(_gate);
        }
    }

    /// <summary>Completes once the board has run for a further time, in microseconds of its own clock.</summary>
    public async Task WaitAsync(long duration)
    {
        long until = Read(_ => Now) + duration;
        while (!Running.IsCompleted && until - Read(_ => Now) is > 0 and long left)
        {
            await Task.Delay(TimeSpan.FromMicroseconds(left + VirtualClock.Millisecond));
        }
    }

    public void Send(ReadOnlySpan<byte> bytes, int? hostBaud = null)
    {
        lock (_gate)
        {
            Step();
            _board.Send(bytes);
            _speedWatch.Heard(hostBaud, _board.Baud, Now + WireTime);
            RunAhead();
            Monitor.PulseAll(_gate);
        }
    }

    public void Drain(CancellationToken cancellation)
    {
        lock (_gate)
        {
            // The board may never catch up: a command that waits for a touch holds back those after it.
            long giveUpAt = Now + WireTime + ReactionTime;
            while (!_board.IsCaughtUp && Now < giveUpAt && !Running.IsCompleted && !cancellation.IsCancellationRequested)
            {
                Monitor.Wait(_gate, BusyMilliseconds);
            }
        }
    }

    /// <summary>Stops the board once it has dealt with what it was sent and saved its settings.</summary>
    public void Dispose()
    {
        lock (_gate)
        {
            _isStopping = true;
            Monitor.PulseAll(_gate);
        }

        Running.GetAwaiter().GetResult();
    }

    private void Run()
    {
        lock (_gate)
        {
            while (!_isStopping)
            {
                Step();
                Monitor.Wait(_gate, _board.IsCaughtUp && Now >= _attentiveUntil ? IdleMilliseconds : BusyMilliseconds);
            }

            _board.Settle();
        }
    }

    private void Step()
    {
        long wall = WallTime;
        _wallOffset = Math.Min(_wallOffset, Now + MaxStep - wall);
        _board.RunUntil(wall + _wallOffset);
        Report();
    }

    private void RunAhead()
    {
        SerialLine serial = _board.Machine.Serial;
        long limit = WallTime + _wallOffset + MaxLead;
        while (Now + WireTime < limit && (!serial.IsDrained || serial.IsTransmitting))
        {
            _board.RunFor(VirtualClock.Millisecond);
        }

        Report();
    }

    private void Report()
    {
        if (!_board.Machine.Serial.IsTransmitting || Now - _repliesPassedAt >= ReplyGatherTime)
        {
            _repliesPassedAt = Now;
            if (_board.TakeReply() is { Length: > 0 } reply)
            {
                Replied?.Invoke(reply);
            }
        }

        if (_speedWatch.TakeWarning(_board.Baud, Now) is { } warning)
        {
            _trace.AddWarning(warning);
            Warned?.Invoke(warning);
        }
    }
}
