using System;
using System.Device.Gpio;
using NanoBackpack.Boards;
using NanoBackpack.Core;

namespace NanoBackpack.Links
{
    /// <summary>
    /// Tells the serial host when it may send, by a pin, by XON and XOFF, and by a protocol's own bytes. The UART's own RTS and
    /// XOFF would never act: they watch its FIFO, which the runtime empties even when its buffer is full.
    /// </summary>
    internal sealed class FlowControl
    {
        /// <summary><see cref="Regulate"/> has nothing to do while fewer bytes than this are unread.</summary>
        public int Mark;

        private const byte Xon = 0x11;
        private const byte Xoff = 0x13;

        // The mark is low, since the host cannot be stopped while the loop is stalled. The rest of the buffer outlasts the
        // 1 s of a dead I2C bus at 115,200 baud.
        private const int StopMark = 1200;

        // The host is released while enough input remains to cover the time that it takes to start again.
        private const int GoMark = 600;

        // A host that sends this much more has missed the stop byte, perhaps because its port was not yet open.
        private const int RepeatAfter = 600;

        // A host that misses an XON would wait for ever, so it is repeated while the line stays silent. The repeats come
        // within the second for which a half-sent command is kept.
        private const int XonRepeats = 3;
        private const long XonInterval = 250 * Time.Millisecond;

        private const int Closed = int.MaxValue;

        private readonly UartLink _link;
        private readonly Services _services;

        // Array.IndexOf takes an object, and boxing allocates. These are null unless the board uses XON and XOFF.
        private readonly object _boxedXon;
        private readonly object _boxedXoff;

        private GpioPin _cts;
        private GpioPin _ready;
        private int _stopByte = HostLink.NoFlowByte;
        private int _goByte = HostLink.NoFlowByte;
        private int _stopAt = StopMark;
        private int _xonsLeft;
        private long _xonDueAt;
        private bool _hasStarted;
        private bool _isStopped;
        private bool _isHostMisled;

        public FlowControl(UartLink link, Services services)
        {
            _link = link;
            _services = services;
            if (services.Board.Host.HasXonXoff)
            {
                _boxedXon = Xon;
                _boxedXoff = Xoff;
            }
        }

        /// <inheritdoc cref="HostLink.UseFlowBytes"/>
        public void UseBytes(int stop, int go)
        {
            if (_isStopped && stop != _stopByte)
            {
                _link.SendAhead(_goByte);
                _link.SendAhead(stop);
            }

            _stopByte = stop;
            _goByte = go;
        }

        /// <summary>Stops or releases the host. The first call, from the loop's first pass, says that the firmware listens.</summary>
        /// <returns>True if it ended a pause that the host was told to make.</returns>
        public bool Regulate(int unread, long now)
        {
            if (!_hasStarted)
            {
                Start();
            }

            if (unread >= _stopAt)
            {
                _stopAt = unread + RepeatAfter;
                Signal(isStopped: true);
            }
            else if (_isStopped && unread <= GoMark)
            {
                _stopAt = StopMark;
                Signal(isStopped: false);
                return _cts != null || _services.Board.Host.HasXonXoff || _goByte != HostLink.NoFlowByte;
            }
            else if (_xonsLeft > 0)
            {
                RepeatXon(unread, now);
            }

            return false;
        }

        /// <summary>
        /// A host's port takes any XON or XOFF in a reply for a signal, and would then wait for ever, or send when it must not.
        /// So the true signal follows, once the replies are whole.
        /// </summary>
        public void CorrectReply(byte[] sent, int count, bool isLast)
        {
            _isHostMisled |= Array.IndexOf(sent, _isStopped ? _boxedXon : _boxedXoff, 0, count) >= 0;
            if (_isHostMisled && isLast)
            {
                _isHostMisled = false;
                SendXonOrXoff();
            }
        }

        /// <summary>Stops the host, however little is unread. The next look that finds room releases it.</summary>
        public void Stop()
        {
            if (!_isStopped)
            {
                Signal(isStopped: true);
            }
        }

        /// <summary>Stops the host until the next start. A restart by software leaves every output as it was.</summary>
        public void Close()
        {
            // After the restart the protocol may not send its own bytes, so they must not leave the host waiting.
            UseBytes(HostLink.NoFlowByte, HostLink.NoFlowByte);
            Stop();
            _ready?.Write(PinValue.Low);
            Mark = Closed;
        }

        // Until now resistors have held both pins at "wait". An output opens low, which on CTS means "send".
        private void Start()
        {
            HostWiring host = _services.Board.Host;
            _hasStarted = true;
            _cts = host.Cts == Board.NoPin ? null : _services.Gpio.OpenPin(host.Cts, PinMode.Output);
            _ready = host.Ready == Board.NoPin ? null : _services.Gpio.OpenPin(host.Ready, PinMode.Output);
            _ready?.Toggle();

            // The host may still be obeying an XOFF from before a restart.
            Mark = StopMark;
            SendXonOrXoff();
        }

        private void Signal(bool isStopped)
        {
            if (isStopped != _isStopped)
            {
                _isStopped = isStopped;
                _cts?.Toggle();
            }

            Mark = isStopped ? 0 : StopMark;
            SendXonOrXoff();
            _link.SendAhead(isStopped ? _stopByte : _goByte);
        }

        private void SendXonOrXoff()
        {
            if (!_services.Board.Host.HasXonXoff)
            {
                return;
            }

            _link.SendAhead(_isStopped ? Xoff : Xon);
            _xonsLeft = _isStopped ? 0 : XonRepeats;
            if (!_isStopped)
            {
                _xonDueAt = _services.Clock.Now() + XonInterval;
                Mark = 0;
            }
        }

        private void RepeatXon(int unread, long now)
        {
            if (unread > 0)
            {
                _xonDueAt = now + XonInterval;
            }
            else if (now >= _xonDueAt && _link.IsFlushed)
            {
                _link.SendAhead(Xon);
                _xonDueAt = now + XonInterval;

                // A command that has yet to run may be a change to the rate at which the host now listens.
                _xonsLeft -= _link.HasBacklog ? 0 : 1;
                Mark = _xonsLeft > 0 ? 0 : StopMark;
            }
        }
    }
}
