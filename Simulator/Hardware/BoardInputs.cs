using NanoBackpack.Boards;
using NanoBackpack.Protocols.Mi0283qt;
using NanoBackpack.Simulator.Chips;
using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Hardware;

/// <summary>The encoder's push switch, and the five ways of the navigation switch.</summary>
public enum ControlSwitch
{
    Encoder,
    Up,
    Down,
    Left,
    Right,
    Centre,
}

/// <summary>What a host asks for by holding the MI0283QT-Adapter's straps during a reset.</summary>
public enum Straps
{
    Released,
    Spi,
    Uart,
    I2c,
}

/// <summary>
/// What a person can work on a board. Using one that is not wired throws <see cref="ArgumentException"/>.
/// </summary>
public sealed class BoardInputs
{
    /// <summary>Steps a second.</summary>
    public const int BriskTurn = 30;

    private const int TransitionsPerStep = 4;

    private readonly Board _board;
    private readonly ControlWiring _controls;
    private readonly Esp32Machine _machine;
    private readonly Panel _panel;
    private int _encoderPosition;
    private int _encoderTarget;
    private long _transitionTime;

    internal BoardInputs(Board board, Esp32Machine machine, Panel panel)
    {
        (_board, _controls, _machine, _panel) = (board, ControlWiring.Of(board), machine, panel);
        KeyWiring keys = board.Keys;
        Keys =
        [
            .. Enumerable.Range(0, keys.Buttons.Length),
            .. from row in Enumerable.Range(0, keys.Rows.Length)
               from column in Enumerable.Range(0, keys.Columns.Length)
               select (row * KeyWiring.MatrixSide) + column,
        ];
        Switches = [.. Enum.GetValues<ControlSwitch>().Where(control => PinOf(control) != Board.NoPin)];
        FitPullUps();
        if (HasLightSensor)
        {
            SetLight(0.5);
        }
    }

    /// <summary>The numbers of the buttons, or of the matrix's keys.</summary>
    public IReadOnlyList<int> Keys { get; }

    public IReadOnlyList<ControlSwitch> Switches { get; }

    public bool HasBootButton => _board.BootButton != Board.NoPin;

    public bool HasEncoder => _controls.EncoderA != Board.NoPin;

    public bool HasLightSensor => _controls.LightSensor != Board.NoPin;

    public bool HasTouch => _board.Touch.IsWired;

    /// <summary>Whether the encoder is still turning.</summary>
    internal bool IsMoving { get; private set; }

    /// <summary>The light on the sensor, from 0 for dark to 1.</summary>
    internal double? Light => IsLightSensorInverted ? 1 - LightSensor.Analog : LightSensor.Analog;

    private Pin LightSensor => Wired(_controls.LightSensor, "light sensor");

    private bool IsLightSensorInverted =>
        (_panel as ColourPanel)?.Module.IsLightSensorInverted ?? _controls.IsLightSensorInverted;

    public void SetKey(int key, bool down)
    {
        KeyWiring keys = _board.Keys;
        if (!Keys.Contains(key))
        {
            throw new ArgumentException($"This board has no key {key}.");
        }

        if (key < keys.Buttons.Length)
        {
            Ground(keys.Buttons[key], down, "button");
            return;
        }

        (int row, int column) = Math.DivRem(key, KeyWiring.MatrixSide);
        _machine.Pins[keys.Rows[row]].SetSwitch(_machine.Pins[keys.Columns[column]], down);
    }

    public void SetBoot(bool down) => Ground(_board.BootButton, down, "BOOT button");

    public void SetSwitch(ControlSwitch control, bool down) => Ground(PinOf(control), down, $"{control} switch");

    /// <summary>
    /// Turns the encoder as the clock runs on, whatever the firmware is doing. In a positive step, contact A closes first.
    /// </summary>
    public void Turn(int steps, int stepsPerSecond = BriskTurn)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(stepsPerSecond);
        Wired(_controls.EncoderA, "encoder");
        _encoderTarget += steps * TransitionsPerStep;
        _transitionTime = VirtualClock.Second / TransitionsPerStep / stepsPerSecond;
        if (!IsMoving)
        {
            MoveEncoder();
        }
    }

    /// <summary>Sets the light on the sensor, from 0 for dark to 1.</summary>
    public void SetLight(double light) => LightSensor.Analog = IsLightSensorInverted ? 1 - light : light;

    /// <summary>Presses the glass at a pixel of orientation 0, with a pressure from 0 to 1.</summary>
    public void Touch(int x, int y, double pressure = 0.5) => TouchScreen().Press(x, y, pressure);

    public void ReleaseTouch() => TouchScreen().Release();

    public void SetStraps(Straps straps)
    {
        Ground(_controls.StrapCs, straps != Straps.Released, "straps");
        Ground(_controls.StrapMosi, straps == Straps.Spi, "straps");
        Ground(_board.Host.Rx, straps == Straps.Uart, "straps");
    }

    private void MoveEncoder()
    {
        IsMoving = _encoderPosition != _encoderTarget;
        if (!IsMoving)
        {
            return;
        }

        _encoderPosition += Math.Sign(_encoderTarget - _encoderPosition);
        _machine.Clock.At(_machine.Clock.Now + _transitionTime, MoveEncoder);
        int phase = _encoderPosition & (TransitionsPerStep - 1);
        Ground(_controls.EncoderA, phase is 1 or 2, "encoder");
        Ground(_controls.EncoderB, phase is 2 or 3, "encoder");
    }

    // Input-only pins have no pull-up inside, so their wiring needs a resistor.
    private void FitPullUps()
    {
        ControlWiring controls = _controls;
        int[] switched =
        [
            .. _board.Keys.Buttons, .. _board.Keys.Columns, .. Switches.Select(PinOf),
            controls.EncoderA, controls.EncoderB, _controls.StrapCs, _controls.StrapMosi, _board.Host.Rx,
        ];
        int[] pulled = [.. switched.Where(pin => !_machine.Variant.CanDrive(pin)), _board.BootButton];
        foreach (int pin in pulled.Where(pin => pin != Board.NoPin))
        {
            _machine.Pins[pin].Pull(true);
        }
    }

    private int PinOf(ControlSwitch control) => control switch
    {
        ControlSwitch.Encoder => _controls.EncoderSwitch,
        ControlSwitch.Up => _controls.NavigationUp,
        ControlSwitch.Down => _controls.NavigationDown,
        ControlSwitch.Left => _controls.NavigationLeft,
        ControlSwitch.Right => _controls.NavigationRight,
        ControlSwitch.Centre => _controls.NavigationSwitch,
        _ => Board.NoPin,
    };

    private void Ground(int pin, bool closed, string part) => Wired(pin, part).Drive(closed ? false : null);

    private Pin Wired(int pin, string part) => pin == Board.NoPin ? throw Lacks(part) : _machine.Pins[pin];

    private Xpt2046 TouchScreen() => (_panel as ColourPanel)?.Touch ?? throw Lacks("touch screen");

    private static ArgumentException Lacks(string part) => new($"This board has no {part}.");
}
