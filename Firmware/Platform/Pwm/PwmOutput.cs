using System.Device.Pwm;

namespace NanoBackpack.Pwm
{
    /// <summary>
    /// A pin driven by the PWM peripheral. It is never left stopped, because the platform keeps one running flag for all
    /// channels, and that would freeze the others.
    /// </summary>
    public sealed class PwmOutput : IDimmer
    {
        public const int FullLevel = 255;

        private const double SquareWave = 0.5;

        private readonly PwmChannel _channel;
        private readonly bool _isActiveLow;
        private int _level;

        internal PwmOutput(int pin, bool isActiveLow, int hertz)
        {
            _isActiveLow = isActiveLow;
            _channel = PwmChannel.CreateFromPin(pin, hertz, Duty);
        }

        private double Duty => (_isActiveLow ? FullLevel - _level : _level) / (double)FullLevel;

        public void SetLevel(int level)
        {
            if (level != _level)
            {
                _level = level;
                _channel.DutyCycle = Duty;
            }
        }

        /// <summary>Routes the channel to its pin. Call it again after the pin has been used as a GPIO.</summary>
        public void Connect() => _channel.Start();

        /// <summary>Puts out a square wave, or with 0 goes back to the level. The channel must have its timer to itself.</summary>
        public void SetTone(int hertz)
        {
            // Stopped, the channel takes both values in one update. Running, it takes two, and for the second the ESP32's
            // driver waits out a whole period with interrupts off.
            _channel.Stop();

            // Below 152 Hz the runtime's arithmetic overflows for a duty over 0.82, so no low note's frequency is kept.
            _channel.Frequency = hertz == 0 ? PwmBank.StandardHertz : hertz;
            _channel.DutyCycle = hertz == 0 ? Duty : SquareWave;
            _channel.Start();
        }
    }
}
