namespace NanoBackpack.Simulator.Boards.Drawing;

/// <summary>Draws wires, with the schematic symbols of their fittings, across the gap between the ESP32 and its parts.</summary>
internal sealed class Symbols(Sheet sheet)
{
    public const int Left = 108;
    public const int Right = 288;

    private const int HalfRow = 12;
    private const int ShifterLeft = Left + 36;
    private const int ShifterRight = Right - 42;

    private int _lastY;
    private int _shifterTop;
    private int _channels;

    /// <summary>The room that a wire needs above and below its line.</summary>
    public static (int Above, int Below) RoomFor(Fitting fitting) => fitting switch
    {
        Fitting.Resistor => (26, HalfRow),
        Fitting.PullUp => (32, HalfRow),
        Fitting.PullDown => (HalfRow, 52),
        Fitting.Divider or Fitting.Filter => (26, 52),
        Fitting.Trimmer => (42, 36),
        Fitting.Npn => (40, 44),
        Fitting.Pnp => (46, 30),
        Fitting.ShifterSupply => (38, HalfRow),
        Fitting.ShifterGround => (HalfRow, 18),
        _ => (HalfRow, HalfRow),
    };

    public void Draw(Wire wire, int y, bool isFaint)
    {
        string style = isFaint ? "faint" : StyleOf(wire.From);
        switch (wire.Fitting)
        {
            case Fitting.Npn or Fitting.Pnp:
                Transistor(y, wire.Fitting == Fitting.Npn, style);
                break;
            case Fitting.Trimmer:
                Trimmer(y);
                break;
            case Fitting.ShifterSupply or Fitting.ShifterChannel or Fitting.ShifterGround:
                Shifter(wire.Fitting, y, style);
                break;
            default:
                sheet.Path($"M{Left} {y}H{Right}", wire.Fitting == Fitting.UsbCable ? $"{style} cable" : style);
                Passives(wire, y, style);
                break;
        }

        _lastY = y;
    }

    private static string StyleOf(string pin) => pin switch
    {
        Wire.Ground => "",
        Wire.FiveVolts => "five",
        Wire.ThreeVolts => "three",
        _ => "signal",
    };

    private void Passives(Wire wire, int y, string style)
    {
        const int Near = Left + 40;
        const int Far = Right - 60;
        switch (wire.Fitting)
        {
            case Fitting.Resistor:
                Resistor((Left + Right) / 2, y, wire.Value);
                break;
            case Fitting.PullUp:
                sheet.Path($"M{Left + 22} {y}v-19H{Right - 48}", style);
                sheet.Path($"M{Right - 64} {y - 19}h16m0 -6v12", "three");
                sheet.Box(Left + 42, y - 28, 58, 18);
                sheet.Text(Left + 71, y - 20, wire.Value, "small middle");
                sheet.Text(Right - 42, y - 20, Wire.ThreeVolts, "small");
                sheet.Dot(Left + 22, y, style);
                break;
            case Fitting.PullDown:
                ResistorToGround(Near, y, wire.Value, style);
                break;
            case Fitting.Divider:
                ResistorToGround(Near, y, "2 kΩ", style);
                Resistor(Far, y, "1 kΩ");
                break;
            case Fitting.Filter:
                Resistor(Near, y, "1 kΩ");
                sheet.Path($"M{Far} {y}v18m-9 0h18m-18 6h18m-9 0v14");
                sheet.Text(Far - 14, y + 9, "+", "small middle");
                sheet.Text(Far + 14, y + 20, "10 µF", "small");
                sheet.Dot(Far, y, style);
                Ground(Far, y + 38);
                break;
        }
    }

    private void Resistor(int x, int y, string value)
    {
        sheet.Box(x - 15, y - 5, 30, 10);
        sheet.Text(x, y - 16, value, "small middle");
    }

    private void ResistorToGround(int x, int y, string value, string style)
    {
        sheet.Path($"M{x} {y}v38");
        sheet.Box(x - 5, y + 9, 10, 22);
        sheet.Text(x + 11, y + 19, value, "small");
        sheet.Dot(x, y, style);
        Ground(x, y + 38);
    }

    private void Ground(int x, int y)
    {
        sheet.Path($"M{x - 9} {y}h18m-14 4h10m-7 4h4");
        sheet.Text(x + 14, y + 2, Wire.Ground, "small");
    }

    private void Rail(int x, int y, string name)
    {
        sheet.Path($"M{x - 7} {y}h14m-7 0v6", StyleOf(name));
        sheet.Text(x + 12, y - 1, name, "small");
    }

    private void Trimmer(int y)
    {
        const int X = Left + 90;
        sheet.Path($"M{X} {y - 24}v46");
        sheet.Box(X - 5, y - 14, 10, 28);
        sheet.Path($"M{Right} {y}H{X + 7}m7 -4l-7 4l7 4", "signal");
        sheet.Text(X - 12, y - 8, "10 kΩ", "small end");
        sheet.Text(X - 12, y + 6, "trimmer", "small end");
        Rail(X, y - 30, Wire.FiveVolts);
        Ground(X, y + 22);
    }

    /// <summary>The collector goes through a resistor to the part. An NPN's emitter goes to ground, and a PNP's to 3.3 V.</summary>
    private void Transistor(int y, bool isNpn, string style)
    {
        const int Base = Left + 92;
        const int Legs = Base + 16;
        int down = isNpn ? 1 : -1;
        sheet.Path($"M{Left} {y}H{Base}", style);
        Resistor(Left + 38, y, "1 kΩ");
        sheet.Path($"M{Base} {y - 11}v22M{Base} {y + (4 * down)}l16 {10 * down}v{14 * down}");
        sheet.Path($"M{Base} {y - (4 * down)}l16 {-10 * down}H{Right - 20}V{y}H{Right}");
        sheet.Path(isNpn ? $"M{Legs - 8} {y + 14}h8l-4 -7" : $"M{Base + 11} {y - 5}h-8l4 -7");
        sheet.Text(Base - 10, y - 10, "B", "small middle");
        Resistor(Legs + 30, y - (14 * down), "R");
        sheet.Text(Legs - 3, y - (23 * down) - 1, "C", "small middle");
        sheet.Text(Legs + 5, y + (15 * down) - 1, "E", "small");
        sheet.Text(Base - 6, y + 19, isNpn ? "NPN" : "PNP", "small end");
        if (isNpn)
        {
            Ground(Legs, y + 30);
        }
        else
        {
            Rail(Legs, y - 34, Wire.ThreeVolts);
        }
    }

    /// <summary>The high side's supply branches off the wire above, which is the part's own.</summary>
    private void Shifter(Fitting row, int y, string style)
    {
        (string low, string high) = ("LV", "HV");
        sheet.Path($"M{Left} {y}H{ShifterLeft}", style);
        if (row == Fitting.ShifterSupply)
        {
            (_shifterTop, _channels) = (y - 34, 0);
            sheet.Text((ShifterLeft + ShifterRight) / 2, y - 22, "Level shifter", "small middle name");
            sheet.Path($"M{ShifterRight} {y}h20V{_lastY}", "five");
            sheet.Dot(ShifterRight + 20, _lastY, "five");
        }
        else
        {
            sheet.Path($"M{ShifterRight} {y}H{Right}", style);
            _channels++;
            (low, high) = row == Fitting.ShifterGround ? (Wire.Ground, Wire.Ground) : ($"LV{_channels}", $"HV{_channels}");
        }

        sheet.Text(ShifterLeft + 6, y - 1, low, "small");
        sheet.Text(ShifterRight - 6, y - 1, high, "small end");
        if (row == Fitting.ShifterGround)
        {
            sheet.Frame(ShifterLeft, _shifterTop, ShifterRight - ShifterLeft, y + 14 - _shifterTop);
        }
    }
}
