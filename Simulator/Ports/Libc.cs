using System.Runtime.InteropServices;

namespace NanoBackpack.Simulator.Ports;

/// <summary>The C library's calls for pseudo-terminals, which .NET lacks, with their constants on Linux and macOS.</summary>
internal static partial class Libc
{
    public const int Failed = -1;
    public const short PollIn = 0x01;
    public const short PollHangUp = 0x10;

    private const string Library = "libc";

    /// <summary>O_RDWR, O_NOCTTY, O_NONBLOCK and O_CLOEXEC.</summary>
    public static int OpenFlags => OperatingSystem.IsMacOS()
        ? 0x2 | 0x20000 | 0x4 | 0x1000000
        : 0x2 | 0x100 | 0x800 | 0x80000;

    /// <summary>TCIFLUSH.</summary>
    public static int InputQueue => OperatingSystem.IsMacOS() ? 1 : 0;

    /// <summary>TIOCNXCL.</summary>
    public static nuint EndExclusiveUse => OperatingSystem.IsMacOS() ? 0x2000740Eu : 0x540Du;

    /// <summary>Whether the last call failed with EAGAIN.</summary>
    public static bool WouldBlock => Marshal.GetLastPInvokeError() == (OperatingSystem.IsMacOS() ? 35 : 11);

    [LibraryImport(Library, EntryPoint = "open", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Open(string path, int flags);

    [LibraryImport(Library, EntryPoint = "close")]
    public static partial void Close(int file);

    [LibraryImport(Library, EntryPoint = "read", SetLastError = true)]
    public static partial nint Read(int file, Span<byte> buffer, nint count);

    [LibraryImport(Library, EntryPoint = "write")]
    public static partial void Write(int file, ReadOnlySpan<byte> buffer, nint count);

    [LibraryImport(Library, EntryPoint = "poll")]
    public static partial int Poll(Span<PollEntry> entries, nuint count, int milliseconds);

    [LibraryImport(Library, EntryPoint = "ioctl")]
    public static partial void Control(int file, nuint request, Span<uint> argument);

    [LibraryImport(Library, EntryPoint = "grantpt", SetLastError = true)]
    public static partial int Grant(int master);

    [LibraryImport(Library, EntryPoint = "unlockpt", SetLastError = true)]
    public static partial int Unlock(int master);

    [LibraryImport(Library, EntryPoint = "ptsname_r")]
    public static partial int SlaveName(int master, Span<byte> name, nint size);

    [LibraryImport(Library, EntryPoint = "tcflush")]
    public static partial void Flush(int file, int queue);

    [LibraryImport(Library, EntryPoint = "tcgetattr")]
    public static partial void GetAttributes(int file, Span<uint> termios);

    [LibraryImport(Library, EntryPoint = "tcsetattr")]
    public static partial void SetAttributes(int file, int when, ReadOnlySpan<uint> termios);

    [LibraryImport(Library, EntryPoint = "cfmakeraw")]
    public static partial void MakeRaw(Span<uint> termios);

    [LibraryImport(Library, EntryPoint = "cfsetspeed")]
    public static partial void SetSpeed(Span<uint> termios, nuint speed);

    [LibraryImport(Library, EntryPoint = "cfgetospeed")]
    public static partial nuint GetSpeed(ReadOnlySpan<uint> termios);

    /// <summary>struct pollfd.</summary>
    public record struct PollEntry(int File, short Events, short Result = 0);
}
