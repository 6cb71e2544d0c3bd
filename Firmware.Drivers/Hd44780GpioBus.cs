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
        // 37 µs, and 4 µs more for the address to move, at 270 kHz; scaled to the slowest chip's 190 kHz.
        private const int ByteMicroseconds = 60;
        private const int NibbleMicroseconds = 110;

        // A set of levels has D4 to D7 in its low bits, then RS.
        private const int D4 = 0x01;
        private const int D5 = 0x02;
        private const int D6 = 0x04;
        private const int D7 = 0x08;
        private const int Data = 0x10;
        private const int LowNibble = 0x0F;

        private readonly GpioPin _registerSelect;
        private readonly GpioPin[] _data;
        private readonly GpioPin _enable;
        private readonly GpioPin _secondEnable;
        private int _levels;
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

        /// <summary>One glyph. Here the interpreter sets the pace, not the chip.</summary>
        public int MaxRun => 8;

        /// <summary>Pins give no answer, so a missing panel goes unnoticed.</summary>
        public bool Probe() => true;

        public bool Write(LcdControllers controllers, int instruction, byte[] data, int start, int count)
        {
            GpioPin enable = controllers == LcdControllers.Second ? _secondEnable : _enable;
            GpioPin otherEnable = controllers == LcdControllers.All ? _secondEnable : null;
            WriteByte(instruction, 0, enable, otherEnable);
            for (int end = start + count; start < end; start++)
            {
                WriteByte(data[start], Data, enable, otherEnable);
            }

            return true;
        }

        public bool WriteNibble(int nibble)
        {
            WaitUntilReady();
            Strobe(nibble, _enable, _secondEnable);
            _strobedAt = HighResTimer.GetCurrent();
            _busyTime = NibbleMicroseconds;
            return true;
        }

        public bool SetBacklight(bool isOn) => true;

        private void WriteByte(int value, int register, GpioPin enable, GpioPin otherEnable)
        {
            WaitUntilReady();
            Strobe(register | (value >> 4), enable, otherEnable);
            Strobe(register | (value & LowNibble), enable, otherEnable);
            _strobedAt = HighResTimer.GetCurrent();
            _busyTime = ByteMicroseconds;
        }

        private void WaitUntilReady()
        {
            while (HighResTimer.GetCurrent() - _strobedAt < _busyTime)
            {
                // Too short a wait to be worth giving up the processor.
            }
        }

        private void Strobe(int levels, GpioPin enable, GpioPin otherEnable)
        {
            int changes = levels ^ _levels;
            _levels = levels;
            if ((changes & Data) != 0)
            {
                _registerSelect.Toggle();
            }

            if ((changes & D4) != 0)
            {
                _data[0].Toggle();
            }

            if ((changes & D5) != 0)
            {
                _data[1].Toggle();
            }

            if ((changes & D6) != 0)
            {
                _data[2].Toggle();
            }

            if ((changes & D7) != 0)
            {
                _data[3].Toggle();
            }

            enable.Toggle();
            enable.Toggle();
            if (otherEnable != null)
            {
                otherEnable.Toggle();
                otherEnable.Toggle();
            }
        }
    }
}
