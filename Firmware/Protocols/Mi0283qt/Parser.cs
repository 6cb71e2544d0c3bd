using NanoBackpack.Core;
using NanoBackpack.Links;
using NanoBackpack.Raster;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>
    /// Runs commands strictly in order: each waits until the one before has been drawn. A command's data goes to its
    /// <see cref="Activity"/> as it arrives, and meanwhile the other link waits. Between commands links take turns.
    /// </summary>
    internal sealed class Parser
    {
        /// <summary>Set when input had to wait for work that will finish without more bytes.</summary>
        public bool WasHeldUp;

        private const int StepsPerTimeCheck = 4;

        private readonly CommandTable _table;
        private readonly byte[] _rowOf;
        private readonly short[] _lengths;
        private readonly Session _session;
        private readonly Screen _screen;
        private readonly PixelPanel _display;
        private readonly Painter _painter;
        private readonly Canvas _canvas;

        // Null, or a link that was held up by the other and goes next.
        private HostLink _next;

        // Null, or a link whose wait for an input has been set aside, with that command, to let the other link in.
        private HostLink _parked;
        private byte[] _parkedCommand;

        public Parser(CommandTable table, Session session, Screen screen)
        {
            _table = table;
            _rowOf = table.RowOf;
            _lengths = table.Lengths;
            _session = session;
            _screen = screen;
            _display = screen.Display;
            _painter = screen.Painter;
            _canvas = _painter.Canvas;
        }

        /// <returns>True if it stopped for want of bytes.</returns>
        public bool Receive(HostLink link, long now)
        {
            if (link == _parked && !TryResume())
            {
                return false;
            }

            // Nothing marks the start of a command, so only the host's next pause can. A mode's input is harmless, and goes on.
            if (link.IsOutOfStep && _session.Activity is not Mode)
            {
                link.Start = link.End;
                return true;
            }

            byte[] data = link.Input;
            int steps = 0;
            while (!_painter.IsBusy && _display.IsReady
                && _canvas.SpentMicroseconds < Canvas.SliceMicroseconds && link.Holds == LinkHolds.None)
            {
                int at = link.Start;
                int count = link.End - at;
                if (count == 0)
                {
                    return true;
                }

                if (++steps % StepsPerTimeCheck == 0 && IsSliceOver(link, now))
                {
                    break;
                }

                Activity activity = _session.Activity;
                if (_next != null && MustGiveWay(link, activity))
                {
                    break;
                }

                if (activity == null)
                {
                    if (!RunCommand(link, data, at, count))
                    {
                        return true;
                    }

                    continue;
                }

                // A mode has no end but the one that a host sends, so it listens to either link.
                if (link != _session.Sender && activity is not Mode)
                {
                    if (activity is InputCommands waiting)
                    {
                        Park(waiting.Code);
                        continue;
                    }

                    _next = link;
                    return false;
                }

                if (activity.HoldsInput)
                {
                    return false;
                }

                // link.Start moves on first, so that data which makes the activity throw is not tried again.
                link.Start = at + count;
                int used = activity.Take(data, at, count);
                link.Start = at + used;
                if (used == 0)
                {
                    return true;
                }

                _table.Streamed?.Invoke(data, at, used);
            }

            if (link != _session.Sender && link.Start < link.End)
            {
                _next = link;
            }

            WasHeldUp = true;
            return false;
        }

        /// <summary>Drops the half-sent command, if any.</summary>
        public void Abandon(HostLink link)
        {
            int start = link.Start;
            link.Start = link.End;
            Activity activity = _session.Activity;
            bool isCutShort = activity != null && activity.TimesOut && link == _session.Sender;
            if (isCutShort)
            {
                _session.End();
                Reason.Is("the data of {3} stopped before its end");
                activity.OnTimeOut();
            }

            if (isCutShort || start < link.End)
            {
                _table.Abandon(link.Input, start, link.End - start);
            }
        }

        // The canvas's count of time leaves out replies, settings of the panel and whatever is off the screen. The clock corrects it.
        private bool IsSliceOver(HostLink link, long now)
        {
            Canvas canvas = _canvas;
            Turn.Begin(link, now, Canvas.SliceMicroseconds - canvas.SliceStartMicroseconds);
            int spent = Canvas.SliceMicroseconds - (int)(link.TurnEndsAt - _session.Services.Clock.Now());
            if (spent > canvas.SpentMicroseconds)
            {
                canvas.SpentMicroseconds = spent;
            }

            return spent >= Canvas.SliceMicroseconds;
        }

        private bool MustGiveWay(HostLink link, Activity activity)
        {
            if (activity is not (null or Mode))
            {
                return false;
            }

            HostLink next = _next;
            bool canGo = next == _parked ? activity == null : next.Start < next.End;
            if (next != link && canGo && next.Holds == LinkHolds.None && _session.Links.Only == null)
            {
                return true;
            }

            _next = null;
            return false;
        }

        private void Park(int code)
        {
            _parked = _session.Sender;
            _parked.Revisit();
            _parkedCommand ??= new byte[1];
            _parkedCommand[0] = (byte)code;
            _session.End();
        }

        private bool TryResume()
        {
            if (_session.Activity != null || _painter.IsBusy)
            {
                _next = _parked;
                WasHeldUp |= _painter.IsBusy;
                return false;
            }

            _session.Sender = _parked;
            _parked = _next = null;
            _table.Run(_rowOf[_parkedCommand[0]], _parkedCommand, 1);
            return true;
        }

        // Returns false if more must arrive first.
        private bool RunCommand(HostLink link, byte[] data, int at, int count)
        {
            int row = _rowOf[data[at]];
            int length = _lengths[row];
            if (length == CommandTable.Measured)
            {
                length = _table.Measure(row, data, at + 1, count - 1);
            }

            if (_screen.Splash != null)
            {
                _screen.EndSplash(length < count && data[at] is >= Forms.FirstCode and <= Forms.FirstCode + Forms.Background);
                return true;
            }

            if (length >= count)
            {
                return false;
            }

            link.Start = at + 1 + length;
            _canvas.SpentMicroseconds += Costs.ParseCommandMicroseconds;
            _session.Sender = link;
            _table.Run(row, data, at + 1);
            return true;
        }
    }
}
