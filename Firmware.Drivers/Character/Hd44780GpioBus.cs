using System.Device.Gpio;
using nanoFramework.Hardware.Esp32;

namespace NanoBackpack.Drivers
{
    /// <summary>
    /// An HD44780 on output pins, with R/W tied to ground. Pins are toggled, which is many times cheaper than writing
    /// them and still far slower than the chip's set-up and hold times.
    /// </summary>
    public sealed class Hd44780GpioBus : IHd44780Bus
    {
        // A byte takes 37 µs at 270 kHz, and the address 4 µs more to move. This is their sum for the slowest chip, at 190 kHz.
        private const ulong ByteMicroseconds = 60;
        private const ulong NibbleMicroseconds = 110;

        // A set of levels has D4 to D7 in its low bits. The others mean nothing.
        private const int D4 = 0x01;
        private const int D5 = 0x02;
        private const int D6 = 0x04;
        private const int D7 = 0x08;

        private readonly GpioPin _registerSelect;
        private readonly GpioPin[] _data;
        private readonly GpioPin _enable;
        private readonly GpioPin _secondEnable;
        private int _levels;
        private bool _isData;
        private ulong _strobedAt;
        private ulong _busyTime;

        /// <summary>The pins must be low, as an output is when opened.</summary>
        /// <param name="registerSelect">RS.</param>
        /// <param name="data">D4 to D7.</param>
        /// <param name="enable">E.</param>
        /// <param name="secondEnable">E2 of a 40x4 module, or null.</param>
        public Hd44780GpioBus(GpioPin registerSelect, GpioPin[] data, GpioPin enable, GpioPin secondEnable = null)
        {
            _registerSelect = registerSelect;
            _data = data;
            _enable = enable;
            _secondEnable = secondEnable;
        }

        /// <summary>A write takes half a row of 20, and no more, because here the interpreter sets the pace.</summary>
        public int MaxRun => 10;

        /// <summary>Pins give no answer, so a missing panel goes unnoticed.</summary>
        public bool Probe() => true;

        public bool Write(LcdControllers controllers, int instruction, byte[] data, int start, int count)
        {
            Send(controllers, instruction, data, start, start + count, false);
            return true;
        }

        public bool WriteNibble(int nibble)
        {
            Send(LcdControllers.All, nibble, null, 0, 0, true);
            return true;
        }

        public bool SetBacklight(bool isOn) => true;

        // This is one loop over locals, because calls and fields would cost as much again as the pins do.
        private void Send(LcdControllers controllers, int instruction, byte[] data, int next, int end, bool isLoneNibble)
        {
            GpioPin enable = controllers == LcdControllers.Second ? _secondEnable : _enable;
            GpioPin otherEnable = controllers == LcdControllers.All ? _secondEnable : null;
            GpioPin d4 = _data[0];
            GpioPin d5 = _data[1];
            GpioPin d6 = _data[2];
            GpioPin d7 = _data[3];
            int levels = _levels;
            int value = instruction;
            bool isHighHalf = !isLoneNibble;
            if (_isData)
            {
                _isData = false;
                _registerSelect.Toggle();
            }

            WaitUntilReady();
            while (true)
            {
                int changes = levels ^ (levels = isHighHalf ? value >> 4 : value);
                if ((changes & D4) != 0)
                {
                    d4.Toggle();
                }

                if ((changes & D5) != 0)
                {
                    d5.Toggle();
                }

                if ((changes & D6) != 0)
                {
                    d6.Toggle();
                }

                if ((changes & D7) != 0)
                {
                    d7.Toggle();
                }

                enable.Toggle();
                enable.Toggle();
                if (otherEnable != null)
                {
                    otherEnable.Toggle();
                    otherEnable.Toggle();
                }

                if (isHighHalf)
                {
                    isHighHalf = false;
                    continue;
                }

                ulong strobedAt = HighResTimer.GetCurrent();
                if (next == end)
                {
                    _levels = levels;
                    _strobedAt = strobedAt;
                    _busyTime = isLoneNibble ? NibbleMicroseconds : ByteMicroseconds;
                    return;
                }

                if (!_isData)
                {
                    _isData = true;
                    _registerSelect.Toggle();
                }

                value = data[next++];
                isHighHalf = true;
                while (HighResTimer.GetCurrent() - strobedAt < ByteMicroseconds)
                {
                    // The wait is too short to be worth giving up the processor.
                }
            }
        }

        private void WaitUntilReady()
        {
            while (HighResTimer.GetCurrent() - _strobedAt < _busyTime)
            {
                // The wait is too short to be worth giving up the processor.
            }
        }
    }
}
