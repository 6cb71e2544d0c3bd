using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Chips;

/// <summary>
/// A Microchip MCP23008 on Adafruit's backpack: GP1 is RS, GP2 is E, GP3 to GP6 are D4 to D7, and GP7 is the light. R/W is
/// tied to ground. The interrupt registers hold what is written, and do nothing.
/// </summary>
public sealed class Mcp23008 : ChipModel, IPortExpander
{
    // Its faster mode needs a preamble that the ESP32 cannot send.
    private const int MaximumHertz = 400_000;

    // The HD44780 pulls RS and its data pins up. E and the light's transistor rest low.
    private const int UndrivenLevels = 0b0111_1010;

    private const int SequentialOff = 0x20;
    private const int ConfigurationBits = 0x3E;

    private readonly int _address;
    private readonly Hd44780 _controller;
    private readonly byte[] _registers = new byte[(int)Register.Olat + 1];
    private Register _pointer;
    private bool _awaitsPointer;

    public Mcp23008(VirtualClock clock, Violations violations, int address, Hd44780 controller)
        : base("MCP23008", clock, violations)
    {
        (_address, _controller) = (address, controller);
        PowerOn();
    }

    private enum Register
    {
        Iodir = 0x00,
        Ipol = 0x01,
        Iocon = 0x05,
        Intf = 0x07,
        Intcap = 0x08,
        Gpio = 0x09,
        Olat = 0x0A,
    }

    /// <summary>What the controller sees at power-on, when every pin is an input.</summary>
    public static Hd44780Pins PowerOnPins => PinsAt(UndrivenLevels);

    public byte Latch => this[Register.Olat];

    public bool IsLightOn => (Levels & 0x80) != 0;

    private int Levels => (Latch & ~this[Register.Iodir]) | (UndrivenLevels & this[Register.Iodir]);

    private ref byte this[Register register] => ref _registers[(int)register];

    public bool Start(int address, bool read, int clockHertz)
    {
        if (address != _address)
        {
            return false;
        }

        if (clockHertz > MaximumHertz)
        {
            Forbid($"I2C clock of {clockHertz} Hz is above {MaximumHertz} Hz");
        }

        _awaitsPointer = !read;
        return IsPlugged;
    }

    public bool Write(byte value)
    {
        if (!_awaitsPointer)
        {
            Store(TakePointer(), value);
        }
        else if (value <= (int)Register.Olat)
        {
            (_pointer, _awaitsPointer) = ((Register)value, false);
        }
        else
        {
            Forbid($"0x{value:X2} is not one of its registers");
            return false;
        }

        return true;
    }

    public byte Read()
    {
        Register register = TakePointer();
        return register == Register.Gpio ? (byte)(Levels ^ this[Register.Ipol]) : this[register];
    }

    public void EndTransfer()
    {
        // The pins have already changed, at each byte's acknowledge.
    }

    protected override void PowerOn()
    {
        Array.Clear(_registers);
        (this[Register.Iodir], _pointer) = (byte.MaxValue, Register.Iodir);
    }

    protected override void Randomise(Random random)
    {
        random.NextBytes(_registers);
        this[Register.Iocon] &= ConfigurationBits;
        _controller.SetPins(PinsAt(Levels));
    }

    private static Hd44780Pins PinsAt(int levels) =>
        new(RegisterSelect: (levels & 0x02) != 0, Read: false, Enable: (levels & 0x04) != 0, Data: (levels >> 3) & 0x0F);

    // In sequential mode the pointer moves on after each byte, and from the last register to the first.
    private Register TakePointer()
    {
        Register register = _pointer;
        if ((this[Register.Iocon] & SequentialOff) == 0)
        {
            _pointer = register == Register.Olat ? Register.Iodir : register + 1;
        }

        return register;
    }

    private void Store(Register register, byte value)
    {
        if (register is Register.Intf or Register.Intcap)
        {
            Complain($"register 0x{(int)register:X2} is read-only");
            return;
        }

        this[register == Register.Gpio ? Register.Olat : register] = register == Register.Iocon ? (byte)(value & ConfigurationBits) : value;
        _controller.SetPins(PinsAt(Levels));

        // The firmware knows its state again once the HD44780 has been set up through it.
        IsUpset &= _controller.IsUpset;
    }
}
