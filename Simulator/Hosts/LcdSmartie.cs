namespace NanoBackpack.Simulator.Hosts;

/// <summary>LCD Smartie. The keys of config.ini are those that its UConfig.pas reads.</summary>
internal sealed class LcdSmartie : HostProgram
{
    // Its Size counts from 1 in this list. The number after the last takes CustomWidth and CustomHeight.
    private static readonly (int Columns, int Rows)[] Sizes =
        [(10, 1), (16, 1), (20, 1), (24, 1), (40, 1), (16, 2), (20, 2), (24, 2), (40, 2), (16, 4), (20, 4), (40, 4)];

    public override string Name => "lcd-smartie";

    public override string Title => "LCD Smartie";

    public override string UsualPort => "COM3";

    public override LcdSmartieDriver? DriverFor(string protocol) => Find<LcdSmartieDriver>(protocol);

    public override string Configure(TargetBoard board, string port)
    {
        if (!port.StartsWith("COM", StringComparison.OrdinalIgnoreCase) || !byte.TryParse(port.AsSpan("COM".Length), out _))
        {
            Messages.Warning($"LCD Smartie takes only COM1 to COM255, so it will not open {port}");
        }

        LcdSmartieDriver driver = DriverFor(board.Wiring.Host.Protocol)!;
        LcdSmartieSettings settings = driver.SetUp(board);
        (int columns, int rows) = UsableArea(board, settings.Reach.ClippedTo(new(Sizes[^1].Columns, Sizes[^1].Rows)));
        int size = Array.IndexOf(Sizes, (columns, rows));
        return $"""
            ; {Purpose(board)}
            ; With LCD Smartie closed, save it as config.ini in its folder. To keep your screens, copy only the next two sections' keys.

            [General Settings]
            Size={(size < 0 ? Sizes.Length : size) + 1}
            CustomWidth={columns}
            CustomHeight={rows}
            DLLContrast={settings.Contrast}
            DLLBrightness={board.Wiring.Display.Brightness}

            [Communication Settings]
            DisplayDLLName={driver.Name}
            DisplayDLLParameters={port},{board.Wiring.Host.Baud}{settings.MoreParameters}

            [Screen 01]
            Enabled=1
            Text01="$Time(hh:nn:ss)"
            """;
    }
}
