using System.Diagnostics;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Ports;
using NanoBackpack.Simulator.Service;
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
    private readonly bool _isStrict;
    private HostPort? _port;
    private long _wallOffset;
    private long _attentiveUntil;
    private long _repliesPassedAt;
    private bool _isStopping;

    /// <summary>Powers the board up, and returns once it is ready for the first byte.</summary>
    /// <param name="board">A board that is still off.</param>
    /// <param name="isStrict">Garbles a host at the wrong rate, and is deaf while the runtime starts, as a real board is.</param>
    public LiveBoard(VirtualBoard board, bool isStrict = false)
    {
        _board = board;
        _isStrict = isStrict;
        if (isStrict)
        {
            board.Machine.StartUpTime = UsbBridge.StartUpTime;
        }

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

    /// <summary>What a host opens, or nothing while the board has no port.</summary>
    public string PortAddress => Read(_ => _port?.Address ?? "");

    /// <summary>Whether all that hosts have written to the port has been queued for the wire.</summary>
    public bool IsPortDrained => Read(_ => _port)?.IsDrained ?? true;

    private SerialLine Serial => _board.Machine.Serial;

    private long Now => _board.Now;

    private long WallTime => (long)_wall.Elapsed.TotalMicroseconds;

    private long WireTime => Serial.Backlog * BitsPerCharacter * VirtualClock.Second / (Serial.HostBaud ?? Serial.Baud);

    /// <summary>Looks at the board while it stands still.</summary>
    public T Read<T>(Func<VirtualBoard, T> look)
    {
        lock (_gate)
        {
            return look(_board);
        }
    }

    public IReadOnlyList<TraceEntry> ReadTrace(long after = 0) => Read(_ => _trace.Read(after));

    public IReadOnlyList<TraceEntry> ReadProblems(long after = 0) => Read(_ => _trace.ReadProblems(after));

    /// <summary>Does something to the board, such as pressing a key, at the present moment.</summary>
    /// <param name="act">What to do.</param>
    /// <param name="input">What the trace should call it, or null to leave it out.</param>
    public void Operate(Action<VirtualBoard> act, string? input = null)
    {
        lock (_gate)
        {
            Step();
            if (input != null)
            {
                _trace.AddInput(input);
            }

            act(_board);

            // An act that takes virtual time, as a power cycle does, must not leave the board waiting for the wall.
            _wallOffset = Math.Max(_wallOffset, Now - WallTime);
            _attentiveUntil = Now + ReactionTime;
            Monitor.PulseAll(_gate);
        }
    }

    /// <summary>Cuts the power and applies it again. Bytes that are waiting for the wire are dropped, so that it starts clean.</summary>
    public void PowerCycle() => Operate(board =>
    {
        Serial.DropBacklog();
        if (_isStrict)
        {
            board.BeginPowerCycle();
        }
        else
        {
            board.PowerCycle();
        }
    });

    /// <summary>Completes once the board has run for a further time, in microseconds of its own clock.</summary>
    public async Task WaitAsync(long duration)
    {
        long until = Read(_ => Now) + duration;
        while (!Running.IsCompleted && until - Read(_ => Now) is > 0 and long left)
        {
            await Task.Delay(TimeSpan.FromMicroseconds(left + VirtualClock.Millisecond));
        }
    }

    public void Connect(HostPort? port) => Read(_ => _port = port);

    public void Send(ReadOnlySpan<byte> bytes, int? hostBaud = null)
    {
        lock (_gate)
        {
            Step();
            if (_isStrict && hostBaud != Serial.HostBaud)
            {
                ChangeHostBaud(hostBaud);
            }

            _board.Send(bytes);
            _speedWatch.Heard(Knocker.IsCall(bytes, hostBaud) ? null : hostBaud, _board.Baud, Now + WireTime);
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

        // A host may change its rate and then only listen.
        if (_isStrict && _board.IsCaughtUp)
        {
            Serial.HostBaud = _port?.HostBaud;
        }
    }

    // A real port lets a host wait until its bytes have left before it changes the rate. A pseudo-terminal does not.
    private void ChangeHostBaud(int? baud)
    {
        if (!_board.IsStarting)
        {
            Drain(CancellationToken.None);
        }

        Serial.HostBaud = baud;
    }

    private void RunAhead()
    {
        long limit = WallTime + _wallOffset + MaxLead;
        while (Now + WireTime < limit && (!Serial.IsDrained || Serial.IsTransmitting))
        {
            _board.RunFor(VirtualClock.Millisecond);
        }

        Report();
    }

    private void Report()
    {
        if (!Serial.IsTransmitting || Now - _repliesPassedAt >= ReplyGatherTime)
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
