using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Inputs;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>The inputs that the board has, their sampling in the background, and the status and interrupt that they raise.</summary>
    internal sealed class Sensors : IHandControls
    {
        // Each is null where it is not wired.
        public readonly TouchScreen Touch;
        public readonly HandControl Encoder;
        public readonly HandControl Navigation;

        public readonly AnalogueInputs Analogue;
        public readonly SignalPin Pin;

        /// <summary>The features that the board file wires up.</summary>
        public readonly int Available = Feature.Panel;

        /// <summary>The features with something to report.</summary>
        public int Status;

        /// <summary>The features that <see cref="Poll"/> serves.</summary>
        public int Sampled;

        private const long TouchInterval = 10 * Time.Millisecond;
        private const long BusyTouchInterval = 50 * Time.Millisecond;
        private const long AwaitedTouchInterval = 5 * Time.Millisecond;
        private const long LightInterval = 500 * Time.Millisecond;

        private readonly Backlight _backlight;
        private int _enabled;
        private int _neededByCommand;
        private long _touchAt;
        private long _lightAt;

        public Sensors(Services services, Screen screen)
        {
            _backlight = screen.Backlight;
            ControlWiring wiring = ControlWiring.Of(services.Board);
            Analogue = new AnalogueInputs(services.Board);
            Pin = new SignalPin(services.Gpio, wiring.Irq);
            Touch = services.Board.Touch.IsWired ? new TouchScreen(services, screen.Display.Width, screen.Display.Height) : null;
            Encoder = wiring.EncoderA != Board.NoPin ? new RotaryEncoder(services.Gpio, wiring) : null;
            Navigation = NavigationSwitch.IsWired(wiring) ? new NavigationSwitch(services.Gpio, wiring) : null;
            Available |= (Touch != null ? Feature.Touch : 0)
                | (Encoder != null ? Feature.Encoder : 0)
                | (Navigation != null ? Feature.Navigation : 0)
                | (wiring.LightSensor != Board.NoPin ? Feature.LightSensor : 0)
                | (wiring.Irq != Board.NoPin ? Feature.Interrupt : 0);
        }

        public bool IsPushed => (Encoder != null && Encoder.Button.IsDown) || (Navigation != null && Navigation.Button.IsDown);

        /// <summary>
        /// Replaces the enabled features. Each that is named starts afresh, and each that is dropped loses its status bit.
        /// </summary>
        public void Enable(int features)
        {
            int dropped = _enabled & ~features;
            if ((dropped & Feature.LightSensor) != 0)
            {
                _backlight.StopAdapting();
            }

            if ((dropped & Feature.Touch) != 0)
            {
                Touch.Pressure = 0;
            }

            Sampled = _enabled = features & Available & ~Feature.Panel;
            Restart(_enabled);
            ClearStatus(dropped);
        }

        /// <summary>Samples features for a command that needs them, even if they are not enabled. 0 ends that.</summary>
        public void SampleForCommand(int features)
        {
            _neededByCommand = features & Available;
            Restart(_neededByCommand & ~Sampled & ~Feature.Touch);
            Sampled = _enabled | _neededByCommand;
        }

        /// <summary>Forgets the last touch, and the moves and presses, of some features.</summary>
        public void Restart(int features)
        {
            if ((features & Available & Feature.Touch) != 0)
            {
                Touch.X = Touch.Y = Touch.Pressure = 0;
            }

            if ((features & Available & Feature.Encoder) != 0)
            {
                Encoder.Reset();
            }

            if ((features & Available & Feature.Navigation) != 0)
            {
                Navigation.Reset();
            }
        }

        public void ClearStatus(int features)
        {
            Status &= ~features;
            Signal();
        }

        public bool TakeUse() =>
            (Encoder != null && Encoder.TakeUse((Sampled & Feature.Encoder) != 0))
            | (Navigation != null && Navigation.TakeUse((Sampled & Feature.Navigation) != 0));

        public void Lend(bool isLent)
        {
            Encoder?.Lend(isLent);
            Navigation?.Lend(isLent);
        }

        public HandMove TakeMove()
        {
            HandMove move = Encoder == null ? HandMove.None : Encoder.TakeLentMove();
            return move != HandMove.None || Navigation == null ? move : Navigation.TakeLentMove();
        }

        /// <summary>Brings the interrupt line up to date.</summary>
        public void Signal() => Pin.Signal(Status != 0 && (_enabled & Feature.Interrupt) != 0);

        /// <param name="now">The time.</param>
        /// <param name="isBusy">The host has work under way, which the touch screen should not slow.</param>
        public void Poll(long now, bool isBusy)
        {
            int sampled = Sampled;
            int events = 0;
            if ((sampled & Feature.Touch) != 0 && now >= _touchAt)
            {
                bool isAwaited = (_neededByCommand & Feature.Touch) != 0;
                _touchAt = now + (isAwaited ? AwaitedTouchInterval : isBusy ? BusyTouchInterval : TouchInterval);
                events = Touch.Sample() ? Feature.Touch : 0;
            }

            if ((sampled & Feature.Encoder) != 0 && Encoder.Poll(now))
            {
                events |= Feature.Encoder;
            }

            if ((sampled & Feature.Navigation) != 0 && Navigation.Poll(now))
            {
                events |= Feature.Navigation;
            }

            if ((sampled & Feature.LightSensor) != 0 && now >= _lightAt)
            {
                _lightAt = now + LightInterval;
                _backlight.AdaptToLight(Analogue.Read(AnalogueInputs.LightChannel));
            }

            if ((events & _enabled & ~Status) != 0)
            {
                Status |= events & _enabled;
                Signal();
            }
        }
    }
}
