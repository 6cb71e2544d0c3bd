namespace NanoBackpack.Simulator.Esp32.Native
{
    /// <summary>The native half of <see cref="System.Device.Pwm.PwmChannel"/>.</summary>
    public interface INativePwm
    {
        void SetDutyCycle(double dutyCycle);

        void SetFrequency(int frequency);

        void StartOutput();

        void StopOutput();

        void Close();
    }
}
