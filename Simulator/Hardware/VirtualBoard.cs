using System.Text;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Links;
using NanoBackpack.Simulator.Chips;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Imaging;

namespace NanoBackpack.Simulator.Hardware;

/// <summary>
/// A whole backpack: the real firmware on a virtual ESP32, wired as a board file says, and flashed with an image that
/// carries that file. Times are virtual microseconds. Any thread may use it, but only one at a time.
/// </summary>
public sealed class VirtualBoard
{
    // A pass that finds nothing to do is stretched to this, or a virtual hour would take too many.
    private const long IdlePass = VirtualClock.Millisecond;

    // Far longer than a full input buffer takes to draw, or the slowest save to come due.
    private const long SettlingLimit = 600 * VirtualClock.Second;

    // Longer than the UART holds back the tail of a stream at 300 baud.
    private const long UnreadInputLimit = 500 * VirtualClock.Millisecond;

    // Firmware that throws in every pass will not settle, and exceptions are too slow to wait ten minutes for that.
    private const int FaultLimit = 100;

    private readonly FirmwareRunner _firmware;
    private bool _hasHadPower;
    private bool _hasHostSpoken;
    private long _cellChangesBeforeHost;
    private long _lostBeforePowerUp;
    private int _writesBeforePowerUp;

    /// <summary>Wires the board, and leaves it switched off.</summary>
    /// <exception cref="BoardFileException">The file, or an override, is refused.</exception>
    public VirtualBoard(byte[] boardFile, string? protocol = null, int? baud = null)
    {
        boardFile = protocol is null ? boardFile : BoardEditor.With(boardFile, "host", "protocol", protocol);
        boardFile = baud is null ? boardFile : BoardEditor.With(boardFile, "host", "baud", $"{baud}");
        Wiring = BoardFile.Parse(boardFile);

        Machine = new Esp32Machine(Wiring.Chip == Chip.Esp32S3 ? ChipVariant.Esp32S3 : ChipVariant.Esp32);

        // Flashing ends with a start, so the board has taken the image's text already.
        CarriedText carried = CarriedText.Of(boardFile);
        Machine.Flash.Put(NameOf(BoardStore.Path), boardFile);
        Machine.Flash.Put(NameOf(BoardStore.TakenPath), Encoding.ASCII.GetBytes(carried.Header));
        Machine.Serial.Pins = (Wiring.Host.Rx, Wiring.Host.Tx);
        WireFlowControl();
        Machine.I2cHost.Pins = I2cSlaveWiring.Of(Wiring) is { } slave ? (slave.Sda, slave.Scl) : (Board.NoPin, Board.NoPin);
        Panel = Panel.Attach(Wiring, Machine);
        Inputs = new BoardInputs(Wiring, Machine, Panel);
        _firmware = new FirmwareRunner(Machine, backpack => Started?.Invoke(backpack)) { Carried = carried.ToString() };
    }

    /// <summary>Raised at each power-up and reboot, before the new firmware's first pass.</summary>
    public event Action<Backpack>? Started;

    public Board Wiring { get; }

    /// <summary>The board file in force, which differs from <see cref="Wiring"/> once the one in flash has been edited.</summary>
    public Board RunningWiring => _firmware.Wiring ?? Wiring;

    public Esp32Machine Machine { get; }

    public Panel Panel { get; }

    public BoardInputs Inputs { get; }

    /// <summary>The firmware that started last.</summary>
    public Backpack Backpack => _firmware.Backpack ?? throw new InvalidOperationException("The board never had power.");

    public long Now => Machine.Clock.Now;

    public int Baud => Machine.Serial.Baud;

    public double Backlight => Machine.State == MachineState.Off ? 0 : Panel.Backlight;

    /// <summary>Bytes that the UART has dropped since power-up.</summary>
    public long LostBytes => Machine.Serial.LostBytes - _lostBeforePowerUp;

    /// <summary>Files written since power-up.</summary>
    public int FlashWrites => Machine.Flash.Writes - _writesBeforePowerUp;

    /// <summary>Bytes sent to the panel since the first host byte.</summary>
    public long BusBytes => _hasHostSpoken ? Panel.Traffic.Bytes : 0;

    /// <summary>Transfers to the panel since the first host byte.</summary>
    public long BusCalls => _hasHostSpoken ? Panel.Traffic.Calls : 0;

    /// <summary>Times that a visible cell of a character panel has taken another code, since the first host byte.</summary>
    public long CellChanges => _hasHostSpoken ? Panel.Flicker.CellChanges - _cellChangesBeforeHost : 0;

    public Violations Violations => Machine.Violations;

    /// <summary>Whether all that the host has sent has been read, drawn and answered.</summary>
    public bool IsCaughtUp => IsInputRead && IsAtRest;

    /// <summary>Whether the chip is deaf after a reset, while its runtime starts.</summary>
    public bool IsStarting => Machine.State == MachineState.Rebooting;

    /// <summary>Whether a power cut would lose a change to the settings.</summary>
    public bool IsSavePending => _firmware.IsSavePending;

    private bool IsInputRead => Machine.Serial.IsDrained && Machine.I2cHost.IsDrained;

    private bool IsAtRest => _firmware.IsCaughtUp && !Machine.Serial.IsTransmitting && !Inputs.IsMoving;

    /// <summary>
    /// Keeps the flash in a folder, as if the board that last used it had been flashed again. Its board file stays,
    /// with any edits, unless this board's text is another. Call it before the first power-up.
    /// </summary>
    public void KeepFlashIn(string folder)
    {
        Machine.Flash.Delete(NameOf(BoardStore.Path));
        Machine.Flash.Delete(NameOf(BoardStore.TakenPath));
        Machine.Flash.KeepIn(folder);

        // The start that ends the flashing runs on a chip of its own, so that this one's clock and counts begin at zero.
        Esp32Machine flashed = new(Machine.Variant);
        flashed.Flash.KeepIn(folder);
        flashed.Boot();
        BoardStore.TakeImageText(_firmware.Carried);
        flashed.Cpu.Charge();
    }

    /// <summary>Switches off, and writes an image that carries this text, or none. The panel stays wired as it is.</summary>
    public void Reflash(CarriedText? text)
    {
        Machine.PowerOff();
        _firmware.Carried = text?.ToString() ?? ImageText.Read();
    }

    /// <summary>Applies power, and runs until the firmware has settled and the host may send.</summary>
    public void PowerUp()
    {
        SwitchOn();
        Settle();
    }

    /// <summary>Cuts the power, with no chance to save, and powers up again.</summary>
    public void PowerCycle()
    {
        Machine.PowerOff();
        PowerUp();
    }

    /// <summary>Cuts the power and applies it again. The firmware starts as the board runs on, after the runtime's start-up.</summary>
    public void BeginPowerCycle()
    {
        Machine.Reset();
        ApplyPower();
    }

    /// <summary>Applies power and starts the firmware, but does not run its loop.</summary>
    public void SwitchOn()
    {
        ApplyPower();
        _firmware.Start();
    }

    /// <summary>Puts bytes on the serial line, back to back. They arrive as the board runs.</summary>
    public void Send(ReadOnlySpan<byte> bytes)
    {
        NoteHostBytes(bytes);
        Machine.Serial.Send(bytes);
    }

    /// <summary>Starts a write by the I2C host. Returns whether the 7-bit address is acknowledged.</summary>
    public bool SendI2c(int address, ReadOnlySpan<byte> bytes)
    {
        NoteHostBytes(bytes);
        return Machine.I2cHost.Write(address, bytes);
    }

    /// <summary>What has reached the serial host since the last call.</summary>
    public byte[] TakeReply() => Machine.Serial.TakeReceived();

    public void RunFor(long microseconds) => RunUntil(Now + microseconds);

    /// <summary>Runs to a time, or a little past it if a pass of the loop is under way.</summary>
    public void RunUntil(long time)
    {
        while (Now < time)
        {
            long start = Now;
            _firmware.Pass();
            if (!_firmware.HasWorked)
            {
                Machine.Clock.AdvanceTo(Math.Min(start + IdlePass, time));
            }
        }
    }

    /// <summary>Runs until the input has been drawn and answered, but not on through time-outs or a pending save.</summary>
    public void RunUntilCaughtUp() => RunToRest(static _ => true);

    /// <summary>Runs until nothing is left to draw, answer, time out or save.</summary>
    public void Settle() => RunToRest(static firmware => firmware.IsSettled);

    private static string NameOf(string path) => path[VirtualFlash.Drive.Length..];

    // The host obeys what the board file says that it does, and the resistors are those that the manual asks for.
    private void WireFlowControl()
    {
        HostWiring host = Wiring.Host;
        Machine.Serial.Flow.Bytes = host.HasXonXoff ? (HostFlow.Xoff, HostFlow.Xon) : null;
        if (host.Cts != Board.NoPin)
        {
            Machine.Serial.Flow.WireCts(Machine.Pins[host.Cts], Machine.Clock);
        }

        if (host.Ready != Board.NoPin)
        {
            Machine.Pins[host.Ready].Pull(false);
        }
    }

    private void ApplyPower()
    {
        if (_hasHadPower)
        {
            Panel.PowerCycle();
        }

        _hasHadPower = true;
        _hasHostSpoken = false;
        _lostBeforePowerUp = Machine.Serial.LostBytes;
        _writesBeforePowerUp = Machine.Flash.Writes;
    }

    private void RunToRest(Func<FirmwareRunner, bool> isDone)
    {
        long lastArrival = Now;
        long lastActivity = Now;
        int lastFault = _firmware.FaultyPasses + FaultLimit;
        while (Machine.State != MachineState.Off && _firmware.FaultyPasses < lastFault)
        {
            long start = Now;
            _firmware.Pass();
            if (Machine.Serial.IsHostSending || Machine.I2cHost.IsWriting)
            {
                lastArrival = lastActivity = Now;
            }
            else if (!IsAtRest)
            {
                lastActivity = Now;
            }
            else if (isDone(_firmware) && (IsInputRead || Now - lastActivity > UnreadInputLimit))
            {
                // Input stays unread behind a command that waits for a touch, and no amount of time ends that.
                return;
            }

            if (Now - lastArrival > SettlingLimit)
            {
                Violations.Add("Firmware: still busy ten minutes after the last input");
                return;
            }

            Machine.Clock.AdvanceTo(_firmware.HasWorked ? Now : start + IdlePass);
        }
    }

    private void NoteHostBytes(ReadOnlySpan<byte> bytes)
    {
        if (!_hasHostSpoken && !bytes.IsEmpty)
        {
            _hasHostSpoken = true;
            _cellChangesBeforeHost = Panel.Flicker.CellChanges;
            Panel.Traffic.Reset();
        }
    }
}
