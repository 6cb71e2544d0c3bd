using NanoBackpack.Pwm;

namespace NanoBackpack.Panels.Character
{
    /// <summary>An HD44780's contrast, as filtered PWM on its V0 pin. The lower the voltage, the darker the dots.</summary>
    internal sealed class ContrastVoltage : IDimmer
    {
        // This duty gives 1.2 V from a 3.3 V pin, at which a 5 V module has faded out. The middle level is then the usual 0.6 V.
        private const int FaintestDuty = 92;

        private readonly IDimmer _pin;

        public ContrastVoltage(IDimmer pin) => _pin = pin;

        public void SetLevel(int level) =>
            _pin.SetLevel((PwmOutput.FullLevel - level) * FaintestDuty / PwmOutput.FullLevel);
    }
}
