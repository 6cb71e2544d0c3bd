using System.Device.Gpio;
using NanoBackpack.Inputs;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>
    /// A control that is moved and pushed: a rotary encoder or a navigation switch. Its moves are counted outside the main
    /// loop, so none is missed however long a pass takes.
    /// </summary>
    internal abstract class HandControl
    {
        public readonly PushSwitch Button;

        /// <summary>Bits for what has happened. They stay until cleared, and are set again while their switch is held.</summary>
        public int State;

        /// <summary>Set while the menu or the dimmer has the control. To the host it is then at rest.</summary>
        public bool IsLent;

        // The MI0283QT-Adapter's manual gives this range each way.
        private const int MostSteps = 127;

        private readonly int[] _steps;
        private readonly long _interval;
        private long _sampleAt;
        private bool _hasMoved;

        // These steps have been made while the control was lent.
        private int _lentRight;
        private int _lentUp;

        protected HandControl(GpioController gpio, int buttonPin, int axes, long interval)
        {
            Button = new PushSwitch(gpio, buttonPin);
            _steps = new int[axes];
            _interval = interval;
        }

        /// <summary>How many numbers <see cref="TakeMoves"/> has to give.</summary>
        public int Axes => _steps.Length;

        /// <summary>Forgets what has happened, and takes the present position as the start.</summary>
        public void Reset()
        {
            CollectMoves();
            for (int axis = 0; axis < _steps.Length; axis++)
            {
                _steps[axis] = 0;
            }

            State = 0;
            Button.Reset();
        }

        /// <summary>Samples, if that is due.</summary>
        /// <returns>True if it found a move or a press.</returns>
        public bool Poll(long now)
        {
            if (now < _sampleAt || IsLent)
            {
                return false;
            }

            _sampleAt = now + _interval;
            int pressed = Button.Sample(now);
            State |= pressed;
            return CollectMoves() || pressed != 0;
        }

        /// <summary>True if it is held down, or has moved since the last call.</summary>
        /// <param name="isPolled">The host has it enabled. Otherwise its moves are collected here, and dropped.</param>
        public bool TakeUse(bool isPolled)
        {
            bool wasLent = IsLent;
            if (wasLent || !isPolled)
            {
                IsLent = true;
                CollectMoves();
                IsLent = wasLent;
            }

            bool hasMoved = _hasMoved;
            _hasMoved = false;
            return hasMoved || Button.IsDown;
        }

        public void Lend(bool isLent)
        {
            // Steps that nobody has collected are from before, so the borrower must not get them.
            IsLent = true;
            CollectMoves();
            _lentRight = _lentUp = 0;
            IsLent = isLent;
        }

        /// <inheritdoc cref="IHandControls.TakeMove"/>
        public HandMove TakeLentMove()
        {
            CollectMoves();
            if (_lentRight != 0)
            {
                bool isRight = _lentRight > 0;
                _lentRight += isRight ? -1 : 1;
                return isRight ? HandMove.Right : HandMove.Left;
            }

            if (_lentUp != 0)
            {
                bool isUp = _lentUp > 0;
                _lentUp += isUp ? -1 : 1;
                return isUp ? HandMove.Up : HandMove.Down;
            }

            return HandMove.None;
        }

        /// <summary>The signed steps along an axis that were collected since it was last asked for.</summary>
        public int TakeMoves(int axis)
        {
            int steps = _steps[axis];
            _steps[axis] = 0;
            return steps;
        }

        /// <summary>Takes over what has been counted since the last call.</summary>
        /// <returns>True if there is something new to report.</returns>
        public abstract bool CollectMoves();

        /// <summary>Adds steps along an axis, and stops at the end of the range.</summary>
        protected void Move(int axis, int steps)
        {
            _hasMoved = true;
            if (IsLent)
            {
                _lentRight += axis == 0 ? steps : 0;
                _lentUp += axis == 0 ? 0 : steps;
                return;
            }

            steps += _steps[axis];
            _steps[axis] = steps > MostSteps ? MostSteps : steps < -MostSteps ? -MostSteps : steps;
        }
    }
}
