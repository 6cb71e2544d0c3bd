using System.IO.Pipes;
using System.Runtime.InteropServices;
using System.Text;

namespace NanoBackpack.Simulator.Ports;

/// <summary>
/// A serial port as a pseudo-terminal, on Linux and macOS. The system reports that the last host has gone, but not
/// that one has come, and repeats that report without pause. So between hosts we hold the hosts' end open ourselves,
/// which lets the reader sleep, and let go at the first traffic, so as to hear when that host leaves.
/// </summary>
public sealed class PseudoTerminal : HostPort
{
    private const int MaxPathLength = 128;

    private readonly Lock _gate = new();
    private readonly int _master;
    private readonly string _path;
    private readonly PortLink? _link;
    private readonly byte[] _chunk = new byte[ChunkSize];

    // A pipe. Closing the alarm's end wakes the reader, which polls the bell's.
    private readonly AnonymousPipeServerStream _alarm = new(PipeDirection.Out);
    private readonly SafeHandle _bell;

    private int _heldSlave = Libc.Failed;
    private bool _isMuted;

    /// <param name="device">The board.</param>
    /// <param name="link">Where to put a symbolic link to the terminal, if anywhere.</param>
    public PseudoTerminal(ISerialDevice device, string? link = null)
        : base(device)
    {
        if (!IsSupported)
        {
            throw new ToolException("this system has no pseudo-terminals; use --tcp");
        }

        _bell = _alarm.ClientSafePipeHandle;
        _master = Libc.Open("/dev/ptmx", Libc.OpenFlags);
        try
        {
            Span<byte> name = stackalloc byte[MaxPathLength];
            if (_master == Libc.Failed || Libc.Grant(_master) != 0 || Libc.Unlock(_master) != 0
                || Libc.SlaveName(_master, name, name.Length) != 0)
            {
                throw new ToolException(
                    $"cannot open a pseudo-terminal ({Marshal.GetLastPInvokeErrorMessage()}); use --tcp");
            }

            _path = Encoding.UTF8.GetString(name[..name.IndexOf((byte)0)]);
            AwaitNextHost();
            _link = link == null ? null : new PortLink(link, _path);
        }
        catch
        {
            Close();
            throw;
        }

        Start();
    }

    public static bool IsSupported => OperatingSystem.IsLinux() || OperatingSystem.IsMacOS();

    public override string Address => _link?.FullPath ?? _path;

    public override int? HostBaud => TerminalSettings.ChosenBaud(_master);

    protected override bool HasUnread => (Events() & Libc.PollIn) != 0;

    public override string CommandToSend(byte[] bytes) => $"{Shell.Printf(bytes)} > {Shell.Quote(Address)}";

    protected override void Serve()
    {
        using CancellationTokenRegistration wake = Closing.Register(_alarm.Dispose);
        Span<Libc.PollEntry> entries = stackalloc Libc.PollEntry[2];
        while (!Closing.IsCancellationRequested)
        {
            // With no room the bytes stay in the system's buffer, which holds the host back once it is full.
            bool hasRoom = Device.HasRoom;
            entries[0] = new(_master, hasRoom ? Libc.PollIn : default);
            entries[1] = new((int)_bell.DangerousGetHandle(), Libc.PollIn);
            Libc.Poll(entries, (nuint)entries.Length, hasRoom ? Timeout.Infinite : RoomCheckMilliseconds);
            if ((entries[0].Result & Libc.PollHangUp) != 0)
            {
                SeeHostOff();
            }
            else if ((entries[0].Result & Libc.PollIn) != 0)
            {
                ReleaseSlave();
                Forward();
            }
        }
    }

    protected override void Write(byte[] reply)
    {
        lock (_gate)
        {
            if (!_isMuted)
            {
                // If no host is there, the reader now learns so, and flushes this.
                Libc.Write(_master, reply, reply.Length);
                ReleaseSlave();
            }
        }
    }

    protected override void Close()
    {
        lock (_gate)
        {
            _isMuted = true;
            ReleaseSlave();
            Libc.Close(_master);
        }

        _alarm.Dispose();
        _bell.Dispose();
        _link?.Dispose();
    }

    private nint Forward()
    {
        lock (Forwarding)
        {
            nint count = Libc.Read(_master, _chunk, _chunk.Length);
            if (count > 0)
            {
                Device.Send(_chunk.AsSpan(0, (int)count), HostBaud);
            }

            return count;
        }
    }

    private void SeeHostOff()
    {
        nint count;
        do
        {
            count = Forward();
        }
        while (count > 0 && !HasHost());

        if (count > 0 || (count < 0 && Libc.WouldBlock))
        {
            // The next host is here already, and the bytes may be its own.
            return;
        }

        lock (_gate)
        {
            _isMuted = true;
            AwaitNextHost();
        }

        Device.Drain(Closing);
        lock (_gate)
        {
            _isMuted = false;
        }
    }

    private bool HasHost() => (Events() & Libc.PollHangUp) == 0;

    private short Events()
    {
        Span<Libc.PollEntry> entry = [new(_master, Libc.PollIn)];
        Libc.Poll(entry, 1, 0);
        return entry[0].Result;
    }

    private void AwaitNextHost()
    {
        _heldSlave = Libc.Open(_path, Libc.OpenFlags);
        if (_heldSlave == Libc.Failed)
        {
            // The hang-up will be reported again at once; do not spin on it.
            Thread.Sleep(RoomCheckMilliseconds);
            return;
        }

        Libc.Flush(_heldSlave, Libc.InputQueue);
        TerminalSettings.Reset(_heldSlave);
    }

    private void ReleaseSlave()
    {
        lock (_gate)
        {
            if (_heldSlave != Libc.Failed)
            {
                // On a pseudo-terminal a host's claim to exclusive use would outlive it, and lock everyone out.
                Libc.Control(_heldSlave, Libc.EndExclusiveUse, default);
                Libc.Close(_heldSlave);
                _heldSlave = Libc.Failed;
            }
        }
    }
}
