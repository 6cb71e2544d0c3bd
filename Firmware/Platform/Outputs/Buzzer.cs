using NanoBackpack.Core;
using NanoBackpack.Pwm;

namespace NanoBackpack.Outputs
{
    /// <summary>Plays queued notes on a passive buzzer or an amplifier.</summary>
    public sealed class Buzzer
    {
        public const int QueueLength = 64;

        /// <summary>When <see cref="Poll"/> next has something to do.</summary>
        public long DueAt = Time.Never;

        private const int LowestHertz = 20;
        private const int HighestHertz = 20_000;

        // A note that starts late by less than this is shortened to keep the tempo. After a longer stall it is played whole.
        private const long Slack = 10 * Time.Millisecond;

        private readonly PwmOutput _pin;
        private readonly Counters _counters;
        private readonly short[] _pitches = new short[QueueLength];
        private readonly int[] _lengths = new int[QueueLength];
        private int _first;
        private int _count;
        private int _sounding;

        // A change of tone before this time would stall in the driver until the last tone's first period is over.
        private long _settledAt = -Slack;

        public Buzzer(PwmOutput pin, Counters counters)
        {
            _pin = pin;
            _counters = counters;
        }

        /// <summary>Queues a note, or counts it as rejected if the queue is full. 0 Hz, like any that is inaudible, is a rest.</summary>
        public void Play(int hertz, long microseconds)
        {
            if (microseconds <= 0)
            {
                return;
            }

            if (_count == QueueLength)
            {
                Reason.Is("the buzzer's queue of {0} notes is full", QueueLength);
                _counters.Rejected++;
                return;
            }

            int last = (_first + _count++) % QueueLength;
            _pitches[last] = (short)(hertz is >= LowestHertz and <= HighestHertz ? hertz : 0);
            _lengths[last] = microseconds < int.MaxValue ? (int)microseconds : int.MaxValue;
            if (DueAt == Time.Never)
            {
                DueAt = -Slack;
            }
        }

        /// <summary>Drops the queued notes, and has the next <see cref="Poll"/> end the present one.</summary>
        public void Silence()
        {
            _count = 0;
            if (DueAt != Time.Never)
            {
                DueAt = _settledAt;
            }
        }

        /// <summary>Ends the present note and starts the next. Call it from <see cref="DueAt"/> on.</summary>
        public void Poll(long now)
        {
            int hertz = 0;
            long end = Time.Never;
            if (_count > 0)
            {
                hertz = _pitches[_first];
                end = (now - DueAt < Slack ? DueAt : now) + _lengths[_first];
                _first = (_first + 1) % QueueLength;
                _count--;
            }

            DueAt = end;
            if (hertz != _sounding)
            {
                _sounding = hertz;
                _pin.SetTone(hertz);
                _settledAt = now + (Time.Second / (hertz == 0 ? PwmBank.StandardHertz : hertz)) + Time.Millisecond;
                if (end == Time.Never || end < _settledAt)
                {
                    DueAt = _settledAt;
                }
            }
        }
    }
}
