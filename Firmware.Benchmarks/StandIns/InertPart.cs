using System.Device.Gpio;
using NanoBackpack.Simulator.Esp32.Native;

namespace NanoBackpack.Benchmarks.StandIns
{
    /// <summary>A pin that is never pressed, a PWM channel that goes nowhere, and an empty flash.</summary>
    internal sealed class InertPart : INativePin, INativePwm, INativeFiles
    {
        public bool Read() => true;

        public bool Exists(string path) => false;

        public byte[] Read(string path) => null;

        public void SetMode(PinMode mode) { }

        public void Write(bool high) { }

        public void Toggle() { }

        public void SetDutyCycle(double dutyCycle) { }

        public void SetFrequency(int frequency) { }

        public void StartOutput() { }

        public void StopOutput() { }

        public void Close() { }

        public void Write(string path, byte[] bytes) { }

        public void Delete(string path) { }
    }
}
