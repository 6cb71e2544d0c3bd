using System.Device.Gpio;
using NanoBackpack.Simulator.Esp32.Native;

namespace NanoBackpack.Benchmarks.StandIns
{
    /// <summary>A pin or knob that never moves, a PWM channel that goes nowhere, and a flash that holds its last file.</summary>
    internal sealed class InertPart : INativePin, INativePulseCounter, INativePwm, INativeFiles
    {
        private string _path;
        private byte[] _contents;

        public bool Read() => true;

        long INativePulseCounter.Read() => 0;

        public bool Exists(string path) => path == _path;

        public byte[] Read(string path) => _contents;

        public byte[] NoteBuffer(byte[] buffer) => buffer;

        public void NoteOpen(string path, bool isOpen)
        {
        }

        public void Write(string path, byte[] bytes, bool isAppending)
        {
            _path = path;
            _contents = bytes;
        }

        public void SetMode(PinMode mode) { }

        public void Write(bool high) { }

        public void Unwatch()
        {
        }

        public void Toggle() { }

        public void SetDebounce(int milliseconds) { }

        public void Watch(LevelHandler handler) { }

        public void StartCounting(GpioPulsePolarity polarity) { }

        public void SetDutyCycle(double dutyCycle) { }

        public void SetFrequency(int frequency) { }

        public void StartOutput() { }

        public void StopOutput() { }

        public void Close() { }

        public void Move(string source, string destination)
        {
        }

        public void Delete(string path) { }
    }
}
