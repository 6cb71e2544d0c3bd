using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Chips;

/// <summary>The I2C interface of the ST7032, the AiP31068 and the OLED controllers: a control byte says what comes next.</summary>
/// <param name="chip">The chip whose interface it is.</param>
/// <param name="ownAddress">The address at which it answers.</param>
/// <param name="reset">Null if the chip has no reset pin.</param>
/// <param name="take">Gets each other byte, and whether it is data for the memory and not an instruction.</param>
/// <param name="onEnd">Called at the end of each transfer.</param>
internal sealed class ControlBytePort(ChipModel chip, int ownAddress, ResetInput? reset, Action<byte, bool> take, Action? onEnd = null)
    : II2cTarget
{
    private const int MaximumHertz = 400_000;
    private const int MoreControlFollows = 0x80;
    private const int DataFollows = 0x40;

    private bool _expectsControl = true;
    private int _control;

    public bool Start(int address, bool read, int clockHertz)
    {
        if (address != ownAddress)
        {
            return false;
        }

        if (clockHertz > MaximumHertz)
        {
            chip.Forbid($"I2C clock of {clockHertz} Hz is above {MaximumHertz} Hz");
        }

        // An OLED controller could be read, but its module leaves open the pin that would drive SDA.
        if (read)
        {
            chip.Forbid("it cannot be read over I2C");
        }

        _expectsControl = true;
        return chip.IsPlugged && !read;
    }

    public bool Write(byte value)
    {
        if (_expectsControl)
        {
            TakeControl(value);
            return true;
        }

        _expectsControl = (_control & MoreControlFollows) != 0;
        if (reset?.Fault is { } fault)
        {
            chip.Complain(fault);
        }
        else
        {
            take(value, (_control & DataFollows) != 0);
        }

        return true;
    }

    public byte Read() => byte.MaxValue;

    public void EndTransfer() => onEnd?.Invoke();

    private void TakeControl(byte value)
    {
        if ((value & ~(MoreControlFollows | DataFollows)) != 0)
        {
            chip.Forbid($"0x{value:X2} is not a control byte");
        }

        (_expectsControl, _control) = (false, value);
    }
}
