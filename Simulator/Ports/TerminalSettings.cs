namespace NanoBackpack.Simulator.Ports;

/// <summary>A pseudo-terminal's line settings.</summary>
internal static class TerminalSettings
{
    // A speed that no host asks for. While it stands the host has chosen none, as with a shell's redirection.
    private const int UnchosenBaud = 50;

    // Larger than any system's struct termios, in 32-bit words.
    private const int TermiosWords = 32;
    private const int AtOnce = 0;

    // Linux's struct termios2 holds any speed as a number, while the C library's speed_t depends on its version.
    private const uint GetTermios2 = 0x802C542A;
    private const uint SetTermios2 = 0x402C542B;
    private const int ControlFlagsWord = 2;
    private const int OutputSpeedWord = 10;
    private const uint SpeedBits = 0x100F100F;
    private const uint B50 = 1;

    /// <summary>Makes the line raw, with no echo and no chosen speed.</summary>
    public static void Reset(int terminal)
    {
        Span<uint> termios = stackalloc uint[TermiosWords];
        Libc.GetAttributes(terminal, termios);
        Libc.MakeRaw(termios);
        if (!OperatingSystem.IsLinux())
        {
            Libc.SetSpeed(termios, UnchosenBaud);
        }

        Libc.SetAttributes(terminal, AtOnce, termios);
        if (OperatingSystem.IsLinux())
        {
            Libc.Control(terminal, GetTermios2, termios);
            termios[ControlFlagsWord] = (termios[ControlFlagsWord] & ~SpeedBits) | B50;
            Libc.Control(terminal, SetTermios2, termios);
        }
    }

    /// <summary>The speed that a host has set since <see cref="Reset"/>, if any.</summary>
    public static int? ChosenBaud(int terminal)
    {
        Span<uint> termios = stackalloc uint[TermiosWords];
        int baud;
        if (OperatingSystem.IsLinux())
        {
            Libc.Control(terminal, GetTermios2, termios);
            baud = (int)termios[OutputSpeedWord];
        }
        else
        {
            Libc.GetAttributes(terminal, termios);
            baud = (int)Libc.GetSpeed(termios);
        }

        return baud is 0 or UnchosenBaud ? null : baud;
    }
}
