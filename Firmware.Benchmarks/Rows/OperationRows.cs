using System;
using System.Collections;
using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using NanoBackpack.Benchmarks.StandIns;
using NanoBackpack.Simulator.Esp32.Native;

namespace NanoBackpack.Benchmarks.Rows
{
    /// <summary>
    /// One kind of work at a time, less the loop around it. Where the two counts of a larger row differ, these show which
    /// of the weaver's prices is wrong.
    /// </summary>
    internal sealed class OperationRows
    {
        private const int Length = 200;

        private readonly Meter _meter;
        private readonly byte[] _bytes = new byte[Length];
        private readonly ushort[] _words = new ushort[2];
        private readonly object _absent = 1;
        private readonly GpioController _gpio = new GpioController();
        private GpioPin _pin;
        private SpiDevice _spi;
        private I2cDevice _i2c;
        private int _number;

        public OperationRows(Meter meter) => _meter = meter;

        private delegate void Operation(int i);

        public void AddTo(ArrayList rows)
        {
            Add(rows, "arithmetic, and a store", i => _number = ((i + 3) * i >> 2) & 0xFF);
            Add(rows, "three comparisons", i => _number = i >= 0 && i != Length && i < Length ? 1 : 0);
            Add(rows, "copying an element", i => _bytes[i] = _bytes[0]);
            Add(rows, "an instance call", i => Store(_number));
            Add(rows, "a static call", i => _number = Twice(i));
            Add(rows, "a new array", i => _number = new byte[i].Length);
            Add(rows, "Array.Copy of 20 bytes", i => Array.Copy(_bytes, 0, _bytes, 20, 20));
            Add(rows, "Array.IndexOf over 200 bytes", i => _number = Array.IndexOf(_bytes, _absent, 0, Length));

            // GpioPin.Toggle has no row, because no managed stand-in is as quick as the real call.
            Add(rows, "GpioPin.Write", i => _pin.Write(i));
            Add(rows, "GpioController.Read", i => _number = (int)_gpio.Read(0));
            Add(rows, "SpiDevice.Write of words", i => _spi.Write(_words));
            Add(rows, "SpiDevice.WriteByte", i => _spi.WriteByte(0));
            Add(rows, "SpiDevice.Write of a new span", i => _spi.Write(new SpanByte(_bytes, 0, 4)));
            Add(rows, "I2cDevice.Write of a new span", i => _i2c.Write(new SpanByte(_bytes, 0, 4)));
        }

        private static int Twice(int number) => number + number;

        private void Store(int number) => _number = number;

        private void Add(ArrayList rows, string name, Operation operation) =>
            rows.Add(new Row("Operation: " + name, Row.NoTarget, () => Measure(operation)));

        private Sample Measure(Operation operation)
        {
            Ambient.Chip = new StandInChip();
            _pin = _gpio.OpenPin(0, PinMode.Output);
            _spi = new SpiDevice(new SpiConnectionSettings(1));
            _i2c = new I2cDevice(new I2cConnectionSettings(1, 1));
            int empty = Repeat(i => { });
            Sample sample = new Sample(Repeat(operation)) { IdleSpan = empty, IdlePasses = Sample.IdleSample };
            return sample.Per(Sample.IdleSample, string.Empty);
        }

        private int Repeat(Operation operation)
        {
            _meter.Mark();
            for (int i = 0; i < Sample.IdleSample; i++)
            {
                operation(i);
            }

            return _meter.Mark();
        }
    }
}
