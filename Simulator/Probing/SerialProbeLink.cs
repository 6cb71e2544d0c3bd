extern alias Desktop;

using System.Diagnostics;
using SerialPort = Desktop::System.IO.Ports.SerialPort;

namespace NanoBackpack.Simulator.Probing;

/// <summary>A link through one of this computer's serial ports.</summary>
public sealed class SerialProbeLink : IProbeLink, IDisposable
{
    // Far longer than the longest stream takes on the wire.
    private const int WriteMilliseconds = 15_000;

    // Acknowledgements and echoes pile up while a stream is written.
    private const int BufferBytes = 256 * 1024;

    private readonly SerialPort _port;
    private readonly Stopwatch _clock = Stopwatch.StartNew();

    // On Unix each read of the port takes about a millisecond, so reading by the byte would time this computer, not the board.
    private readonly byte[] _received = new byte[BufferBytes];
    private int _next;
    private int _end;

    public SerialProbeLink(string name, int baud)
    {
        // Unix lets a second program in unless the first has asked for the port to itself, and LCDd does not ask.
        if (PortUsers.Of(name) is [_, ..] users)
        {
            throw new ToolException($"{name} is busy: it is open in {string.Join(", ", users)}; stop that first");
        }

        _port = new SerialPort(name, baud) { WriteTimeout = WriteMilliseconds, ReadBufferSize = BufferBytes };
        try
        {
            Open();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            _port.Dispose();
            throw new ToolException(WhyNotOpened(name, error));
        }
    }

    public TimeSpan Now => _clock.Elapsed;

    /// <summary>
    /// RTS without DTR resets a board behind its own USB bridge. Unix raises both lines at opening, and they could only be
    /// lowered one by one, so they stay up. On Windows .NET lowers DTR first at closing, so there they are never raised.
    /// </summary>
    public static bool RaisesDtrAndRts(bool isWindows) => !isWindows;

    public bool TrySetBaud(int baud)
    {
        try
        {
            _port.BaudRate = baud;
            return true;
        }
        catch (Exception error) when (error is IOException or ArgumentException)
        {
            return false;
        }
    }

    public void Send(byte[] bytes)
    {
        try
        {
            _port.Write(bytes, 0, bytes.Length);
        }
        catch (Exception error) when (error is IOException or InvalidOperationException or TimeoutException)
        {
            throw Lost();
        }
    }

    public byte? Read(TimeSpan until)
    {
        try
        {
            if (_next == _end)
            {
                _port.ReadTimeout = Math.Max(1, (int)Math.Ceiling((until - Now).TotalMilliseconds));
                (_next, _end) = (0, _port.Read(_received, 0, _received.Length));
            }

            return _next < _end ? _received[_next++] : throw Lost();
        }
        catch (TimeoutException)
        {
            return null;
        }
        catch (Exception error) when (error is IOException or InvalidOperationException or UnauthorizedAccessException)
        {
            throw Lost();
        }
    }

    public void Dispose() => _port.Dispose();

    private static string WhyNotOpened(string name, Exception error)
    {
        string[] ports = SerialPort.GetPortNames();
        bool exists = OperatingSystem.IsWindows() ? ports.Contains(name, StringComparer.OrdinalIgnoreCase) : Path.Exists(name);
        string cause = (error.InnerException ?? error).Message.TrimEnd('.');
        return exists
            ? $"cannot open {name} ({cause}); it may be busy in another program, such as LCDd or a terminal, or not be a serial "
                + "port that takes this rate. On Linux your user must be in its group, usually dialout"
            : $"there is no port {name}; plug the board or its adapter in, with a cable that carries data, and check the bridge's "
                + $"driver. This computer has {(ports.Length == 0 ? "no serial port" : string.Join(", ", ports))}";
    }

    private void Open()
    {
        try
        {
            _port.DtrEnable = _port.RtsEnable = RaisesDtrAndRts(OperatingSystem.IsWindows());
            _port.Open();
        }
        catch (IOException)
        {
            // A pseudo-terminal has no such lines.
            _port.DtrEnable = _port.RtsEnable = false;
            _port.Open();
        }
    }

    private ToolException Lost() => new($"{_port.PortName} stopped working; it may have been unplugged, or the board lost power");
}
