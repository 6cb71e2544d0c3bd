using NanoBackpack.Simulator.Esp32.Native;

namespace NanoBackpack.Simulator.Esp32.Drivers;

/// <summary>The PWM outputs. Each pair shares a timer, and all of them share one "started" flag.</summary>
internal sealed class PwmPeripheral(Runtime runtime)
{
    private const int OutputsPerTimer = 2;
    private const double DutySteps = 10_000;

    private readonly Runtime _runtime = runtime;
    private readonly List<Channel> _channels = [];
    private bool _isStarted;

    public INativePwm Open(int output, int pin, int frequency)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(frequency);
        ChipVariant variant = _runtime.Machine.Variant;
        if (output >= variant.PwmOutputs || !variant.CanDrive(pin))
        {
            throw new ArgumentException($"GPIO{pin} cannot be PWM{output + 1} on this chip.");
        }

        Channel channel = new(this, output / OutputsPerTimer, _runtime.Machine.Pins[pin], frequency);
        _channels.Add(channel);
        return channel;
    }

    private void SetTimer(int timer, int frequency)
    {
        if (frequency < _runtime.Machine.Variant.LowestPwmFrequency)
        {
            _runtime.Violate($"PWM: {frequency} Hz is too low for the driver");
        }

        foreach (Channel channel in _channels.Where(channel => channel.Timer == timer))
        {
            channel.FollowTimer(frequency);
        }
    }

    private sealed class Channel(PwmPeripheral owner, int timer, Pin pin, int frequency) : INativePwm
    {
        private int _frequency = frequency;
        private double _duty;

        public int Timer => timer;

        public void FollowTimer(int hertz)
        {
            if (pin.Pwm is { } signal)
            {
                pin.SetFromChip(signal with { Frequency = hertz });
            }
        }

        public void SetDutyCycle(double dutyCycle)
        {
            owner._runtime.Enter();
            if (dutyCycle is not (>= 0 and <= 1))
            {
                throw new ArgumentException("A duty cycle lies between 0 and 1.");
            }

            _duty = (int)(dutyCycle * DutySteps) / DutySteps;
            if (owner._isStarted)
            {
                Output(_duty);
            }
        }

        public void SetFrequency(int frequency)
        {
            owner._runtime.Enter();
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(frequency);
            _frequency = frequency;
            if (owner._isStarted)
            {
                owner.SetTimer(timer, frequency);
            }
        }

        public void StartOutput()
        {
            owner._runtime.Enter();
            owner.SetTimer(timer, _frequency);
            pin.SetFromChip(new PwmSignal(_frequency, _duty));
            owner._isStarted = true;
        }

        public void StopOutput()
        {
            owner._runtime.Enter();
            Output(0);
            owner._isStarted = false;
        }

        // Only the channel is freed: the waveform stays until something else takes the pad.
        public void Close()
        {
            owner._runtime.Enter();
            owner._channels.Remove(this);
        }

        private void Output(double duty)
        {
            if (pin.Pwm is { } signal)
            {
                pin.SetFromChip(signal with { Duty = duty });
            }
        }
    }
}
