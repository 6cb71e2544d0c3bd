namespace NanoBackpack.Simulator.Tests.Protocols.Mi0283qt;

/// <summary>The MI0283QT-Adapter's codes, as a host's source would spell them.</summary>
internal static class Wire
{
    public const int AskVersion = 0x01, Test = 0x02, Status = 0x03, Features = 0x04, Control = 0x05, Pin = 0x06, Adc = 0x07;
    public const int Led = 0x10, Reset = 0x11, Power = 0x12, RawCommand = 0x13, RawData = 0x14, Select = 0x15, Deselect = 0x16;
    public const int Orientation = 0x20, Width = 0x21, Height = 0x22, Invert = 0x23, Foreground = 0x24, Background = 0x25;
    public const int Terminal = 0x26, Image = 0x27, Clear = 0x28, Pixel = 0x2B, Line = 0x2E, Lines = 0x31;
    public const int Rect = 0x34, FillRect = 0x37, RoundRect = 0x3A, FillRoundRect = 0x3D;
    public const int Circle = 0x40, FillCircle = 0x43, Ellipse = 0x46, FillEllipse = 0x49, CountedText = 0x4C, ZeroEndedText = 0x4F;
    public const int TouchPosition = 0x80, TouchX = 0x81, TouchY = 0x82, TouchZ = 0x83;
    public const int WaitPress = 0x84, WaitRelease = 0x85, WaitMove = 0x86, Calibrate = 0x87;
    public const int EncoderPosition = 0x90, NavigationPosition = 0xA0, Sync = 0xFA;

    // Added to a drawing command's code.
    public const int Fg = 1, Bg = 2;

    // Added to the position code of the encoder or the navigation switch.
    public const int Switch = 1, SwitchPress = 2, SwitchRelease = 3;

    // After Control.
    public const int Save = 1, Interface = 2, Baud = 3, Address = 4, ByteOrder = 5, Clock = 6, Enable = 7;

    // Bits of the features, of a text's size and of an image's mode, and what starts a run.
    public const int EncoderBit = 0x04, NavigationBit = 0x08, Transparent = 0x80, RunLength = 0x80;
    public const byte Marker = 0xAA;

    public const int Black = 0x0000, White = 0xFFFF, Red = 0xF800, Green = 0x07E0, Blue = 0x001F;

    public static byte[] Words(params int[] words) => [.. words.SelectMany(word => new[] { (byte)(word >> 8), (byte)word })];

    public static int[] WordsIn(byte[] reply) => [.. reply.Chunk(2).Select(pair => (pair[0] << 8) | pair[1])];

    /// <summary>A board that is past its splash, and white.</summary>
    public static Bench Blank(string board = "cyd", params string[] edits)
    {
        Bench bench = new(board, baud: 1_000_000, edits: edits);
        bench.Send(Clear + Bg);
        return bench;
    }
}
