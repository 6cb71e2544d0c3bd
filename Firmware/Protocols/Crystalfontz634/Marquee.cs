using System;
using NanoBackpack.Core;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Settings;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Crystalfontz634
{
    /// <summary>Rotates a row together with twenty hidden characters. The original moves by dots; we move by whole cells, as fast.</summary>
    internal sealed class Marquee
    {
        public const int StateLength = Hidden + HiddenLength;

        /// <summary>The arguments of the command, then the hidden characters.</summary>
        public readonly byte[] State = new byte[StateLength];

        private const int Row = 0;
        private const int Dots = 1;
        private const int Period = 2;
        private const int Hidden = 3;
        private const int HiddenLength = 20;

        private const int Off = 255;
        private const int DotsPerCell = 6;
        private const int ShortestPeriod = 5;
        private const int LongestPeriod = 100;
        private const int PeriodsPerSecond = 96;
        private const long PollInterval = 10 * Time.Millisecond;

        private readonly Terminal _terminal;
        private readonly DisplayMemory _memory;
        private long _moveAt;

        public Marquee(Terminal terminal)
        {
            _terminal = terminal;
            _memory = terminal.Screen.Memory;
        }

        private long CellTime => DotsPerCell * State[Period] * Time.Second / (PeriodsPerSecond * State[Dots]);

        /// <summary>Checks a saved <see cref="State"/>. One that has never run has no step or period.</summary>
        public static void RequireRanges(SettingsSection saved, int at)
        {
            if (saved.Bytes[at + Row] != Off)
            {
                saved.RequireRange(at + Dots, 1, DotsPerCell, 1);
                saved.RequireRange(at + Period, ShortestPeriod, LongestPeriod, LongestPeriod);
            }
        }

        public void Reset()
        {
            State[Row] = Off;
            State[Hidden] = TextFrame.Blank;
            ByteArrays.Repeat(State, Hidden, 1, HiddenLength);
            Start(0);
        }

        public void Load(byte[] saved, int at, long now)
        {
            Array.Copy(saved, at, State, 0, StateLength);
            Start(now);
        }

        [Command(21, "marquee-character", 2)]
        [Checks("the place")]
        public void SetCharacter(byte[] data, int at)
        {
            if (_terminal.Accepts(data[at], 0, HiddenLength - 1))
            {
                State[Hidden + data[at]] = data[at + 1];
            }
        }

        [Command(22, "marquee", 3)]
        [Checks("the row, unless 255,", "the step", "the period")]
        public void Control(byte[] data, int at)
        {
            if ((data[at + Row] == Off || _terminal.Accepts(data[at + Row], 0, _memory.Rows - 1))
                && _terminal.Accepts(data[at + Dots], 1, DotsPerCell)
                && _terminal.Accepts(data[at + Period], ShortestPeriod, LongestPeriod))
            {
                Array.Copy(data, at, State, 0, Hidden);
                Start(_terminal.Now);
            }
        }

        public void Poll(long now)
        {
            if (now < _moveAt)
            {
                return;
            }

            // The next move is timed from when this one was due, so that late polls do not slow the marquee.
            _moveAt = (now - _moveAt < CellTime ? _moveAt : now) + CellTime;

            byte[] cells = _memory.Cells;
            int start = _memory.RowStart[State[Row]];
            byte leaving = cells[start];
            Array.Copy(cells, start + 1, cells, start, _memory.Columns - 1);
            cells[start + _memory.Columns - 1] = State[Hidden];
            Array.Copy(State, Hidden + 1, State, Hidden, HiddenLength - 1);
            State[StateLength - 1] = leaving;
            _terminal.Presenter.Invalidate();
        }

        private void Start(long now)
        {
            bool isOn = State[Row] < _memory.Rows;
            _moveAt = isOn ? now + CellTime : Time.Never;
            _terminal.PollEvery(isOn ? PollInterval : Time.Never);
        }
    }
}
