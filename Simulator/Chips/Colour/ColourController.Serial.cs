namespace NanoBackpack.Simulator.Chips;

// The four-wire serial interface: from bytes and the D/C pin to commands, parameters, pixels and answers.
public sealed partial class ColourController
{
    private const int MaximumReadHertz = 6_666_667;

    private readonly byte[] _parameters = new byte[128];
    private Command _command;
    private Expecting _expecting;
    private (int Least, int Most) _wanted;
    private int _received;
    private byte _answer;
    private bool _hasCommandSinceSelect;
    private bool _isOutOfStep;

    private enum Expecting
    {
        Parameters,
        Pixels,
        Answer,

        /// <summary>The rest of a command that was refused.</summary>
        Nothing,
    }

    /// <summary>Has noise add a clock edge. The chip then understands nothing until it is deselected.</summary>
    public void MiscountClock() => _isOutOfStep = true;

    public void Transfer(ReadOnlySpan<byte> mosi, Span<byte> miso, int clockHertz, int mode)
    {
        CheckBus(clockHertz, mode);
        if (!IsPlugged || _isOutOfStep)
        {
            return;
        }

        if (_dataCommand.IsFloating && mosi.ContainsAnyExcept((byte)Command.Nop))
        {
            Forbid("D/C is floating");
        }

        if (_expecting == Expecting.Answer && mosi.ContainsAnyExcept((byte)Command.Nop))
        {
            Complain("bytes sent during a read, which only deselecting the chip ends");
        }

        for (int i = 0; i < mosi.Length; i++)
        {
            if (_expecting == Expecting.Answer)
            {
                SendAnswer(miso.IsEmpty ? [] : miso[i..], clockHertz);
                return;
            }

            if (!_dataCommand.Level)
            {
                Begin((Command)mosi[i]);
            }
            else if (_expecting == Expecting.Pixels)
            {
                TakePixels(mosi[i..]);
                return;
            }
            else if (_expecting == Expecting.Parameters)
            {
                TakeParameter(mosi[i]);
            }
        }
    }

    private void CheckBus(int clockHertz, int mode)
    {
        if (clockHertz > _chip.MaximumWriteHertz)
        {
            Forbid($"SPI clock of {clockHertz} Hz is above {_chip.MaximumWriteHertz} Hz");
        }

        if (mode is not (0 or 3))
        {
            Forbid($"SPI mode {mode} does not sample on the rising edge");
        }
    }

    private void Begin(Command command)
    {
        CheckFinished();
        CheckSelectPulse(command);
        Expect(command, Expecting.Nothing);

        // Opening an SPI device sends zeros, at a time that the firmware cannot always choose.
        if (command != Command.Nop && Refusal() is { } refusal)
        {
            Complain(refusal);
        }
        else if (command is Command.MemoryWrite or Command.MemoryContinue)
        {
            _expecting = Expecting.Pixels;
            if (command == Command.MemoryWrite)
            {
                _memory.Restart();
            }
        }
        else if (IsLocked(command) && _chip.Parameters.ContainsKey((int)command))
        {
            Complain($"command 0x{(int)command:X2} is locked");
        }
        else if (_chip.Parameters.TryGetValue((int)command, out _wanted))
        {
            _expecting = Expecting.Parameters;
            if (_wanted.Least == 0)
            {
                Execute(command, []);
            }
        }
        else if (Answer(command) is { } answer)
        {
            (_expecting, _answer) = (Expecting.Answer, (byte)answer);
        }
        else
        {
            Forbid($"0x{(int)command:X2} is not a command");
        }
    }

    // Libraries that are known to work hold chip select low for a whole drawing, but pulse it between other commands.
    private void CheckSelectPulse(Command command)
    {
        bool draws = command is Command.Nop or Command.ColumnWindow or Command.PageWindow or Command.MemoryWrite;
        if (_chip.NeedsSelectPulses && _hasCommandSinceSelect && !draws)
        {
            Complain($"command 0x{(int)command:X2} follows another with no pulse of chip select");
        }

        _hasCommandSinceSelect |= command != Command.Nop;
    }

    private string? Refusal() => _reset.Fault
        ?? (Now - _settlingSince < CommandWait ? "command less than 5 ms after a reset, sleep in or sleep out" : null);

    private void Expect(Command command, Expecting expecting) =>
        (_command, _expecting, _wanted, _received) = (command, expecting, default, 0);

    private void CheckFinished()
    {
        if (_expecting == Expecting.Parameters && _received < _wanted.Least)
        {
            Complain($"too few parameters for command 0x{(int)_command:X2}");
        }
        else if (_expecting == Expecting.Pixels && _received > 0)
        {
            Complain("memory write ended in the middle of a pixel");
        }
    }

    private void TakeParameter(byte value)
    {
        if (_received == _wanted.Most)
        {
            Complain($"too many parameters for command 0x{(int)_command:X2}");
            return;
        }

        _parameters[_received++] = value;
        if (_received == _wanted.Least)
        {
            Execute(_command, _parameters);
        }
    }

    private void TakePixels(ReadOnlySpan<byte> bytes)
    {
        if (!_memory.IsWindowValid)
        {
            Complain($"pixels for a window that is reversed or outside the memory: columns {_memory.ColumnWindow}, "
                + $"pages {_memory.PageWindow}");
            return;
        }

        bool isSixteenBit = (PixelFormat & FormatMask) == SixteenBit;
        while (!bytes.IsEmpty)
        {
            int whole = isSixteenBit && _received == 0 ? bytes.Length & ~1 : 0;
            if (whole > 0)
            {
                Store(bytes[..whole]);
            }
            else
            {
                TakePixelByte(bytes[0], isSixteenBit);
            }

            bytes = bytes[Math.Max(whole, 1)..];
        }
    }

    private void TakePixelByte(byte value, bool isSixteenBit)
    {
        _parameters[_received++] = value;
        if (_received < (isSixteenBit ? 2 : 3))
        {
            return;
        }

        // An 18-bit pixel has each channel in the top of a byte.
        int colour = isSixteenBit
            ? (_parameters[0] << 8) | _parameters[1]
            : (_parameters[0] >> 3 << 11) | (_parameters[1] >> 2 << 5) | (_parameters[2] >> 3);
        Store([(byte)(colour >> 8), (byte)colour]);
        _received = 0;
    }

    private void Store(ReadOnlySpan<byte> pixels) => PixelsWritten += _memory.Write(pixels);

    private void SendAnswer(Span<byte> miso, int clockHertz)
    {
        if (!HasDataOutput)
        {
            Forbid("bus contention: it answers on the pin that MOSI drives");
        }
        else if (!miso.IsEmpty && clockHertz > MaximumReadHertz)
        {
            Forbid($"read at {clockHertz} Hz, above {MaximumReadHertz} Hz");
        }
        else if (!miso.IsEmpty)
        {
            miso[0] = _answer;
        }

        _answer = 0;
    }

    /// <summary>Deselecting the chip ends a read, whereas it only pauses a write.</summary>
    private void OnSelectChanged()
    {
        _hasCommandSinceSelect = _isOutOfStep = false;
        if (_expecting == Expecting.Answer)
        {
            _expecting = Expecting.Parameters;
        }
    }
}
