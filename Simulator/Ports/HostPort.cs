namespace NanoBackpack.Simulator.Ports;

/// <summary>Where host software finds a live board. Hosts come and go; each hears only its own replies.</summary>
public abstract class HostPort : IDisposable
{
    protected const int ChunkSize = 1024;

    /// <summary>How often a port that is holding its host back looks for room.</summary>
    protected const int RoomCheckMilliseconds = 5;

    private readonly CancellationTokenSource _closing = new();
    private readonly Thread _reader;

    protected HostPort(ISerialDevice device)
    {
        Device = device;
        _reader = new Thread(Serve) { IsBackground = true, Name = GetType().Name };
    }

    /// <summary>What a host opens: a path, or an address and port.</summary>
    public abstract string Address { get; }

    /// <summary>A shell command that sends the bytes.</summary>
    public abstract string CommandToSend(byte[] bytes);

    /// <summary>The speed that the present host has chosen, if the port has speeds.</summary>
    public virtual int? HostBaud => null;

    /// <summary>Whether all that hosts have written so far has been handed to the device.</summary>
    public bool IsDrained
    {
        get
        {
            if (!Forwarding.TryEnter())
            {
                return false;
            }

            try
            {
                return Closing.IsCancellationRequested || !HasUnread;
            }
            finally
            {
                Forwarding.Exit();
            }
        }
    }

    /// <summary>Whether the system still holds bytes that a host has written.</summary>
    protected abstract bool HasUnread { get; }

    /// <summary>Held while bytes have left the system and not yet reached the device.</summary>
    protected Lock Forwarding { get; } = new();

    protected ISerialDevice Device { get; }

    protected CancellationToken Closing => _closing.Token;

    public void Dispose()
    {
        if (!_closing.IsCancellationRequested)
        {
            Device.Replied -= Write;
            Device.Connect(null);
            _closing.Cancel();
            _reader.Join();
            lock (Forwarding)
            {
                Close();
            }
        }

        GC.SuppressFinalize(this);
    }

    protected void Start()
    {
        Device.Replied += Write;
        Device.Connect(this);
        _reader.Start();
    }

    /// <summary>Carries hosts' bytes to the device until <see cref="Closing"/>.</summary>
    protected abstract void Serve();

    /// <summary>Hands a reply to the host. Like a real line, it drops what nobody is there to take.</summary>
    protected abstract void Write(byte[] reply);

    protected abstract void Close();
}
