using System;
using System.Threading;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Links;
using NanoBackpack.Menu;
using NanoBackpack.Protocols;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Service;
using NanoBackpack.Settings;
using nanoFramework.Runtime.Native;

namespace NanoBackpack
{
    /// <summary>The whole firmware. Make one, then call <see cref="Poll"/> for ever.</summary>
    public sealed class Backpack
    {
        public readonly Counters Counters;
        public readonly IDevice Device;

        private const long HousekeepingInterval = BootButton.SampleInterval;

        // A host that has had a reply may ask again, and some wait only 10 ms.
        private const long AttentiveTime = Time.Second;

        private readonly Services _services;
        private readonly IClock _clock;
        private readonly HostLinks _links;
        private readonly SettingsSaver _saver;
        private readonly BootButton _bootButton;
        private readonly MenuOpener _menu;

        // This is null if the board file says service = no.
        private readonly KnockListener _listener;

        private readonly bool _sharesCore;
        private long _keepHouseAt;

        // Even finding that nothing needs saving takes milliseconds, so the saver has the next pass to itself.
        private bool _isSaverNext;

        public Backpack(Board board, IClock clock)
        {
            _clock = clock;
            _services = new Services(board, clock);
            Counters = _services.Counters;
            IFiles files = board.Trial == Trial.None ? new FlashFiles() : new TrialFiles();
            SettingsStore store = new SettingsStore(files, Counters);
            _saver = new SettingsSaver(_services.Eeprom, store);
            BoardParts parts = new BoardParts(_services);
            try
            {
                Device = ProtocolList.Named(board.Host.Protocol).CreateDevice(parts);
            }
            catch (Exception error)
            {
                if (board.Host.IsUsb && parts.Links != null)
                {
                    TellHost(parts.Links.Serial, Failure(error));
                }

                throw;
            }

            _links = parts.Links;
            _saver.Saving = _links.Serial.PrepareForStall;
            _links.Receiver = _links.SerialReceiver = Device;
            _listener = board.Host.Service == ServiceAccess.No ? null : new KnockListener(_services, _links, Device);

            // When the host uses the USB socket, the debugger is cut off and needs no time.
            _sharesCore = board.Chip == Chip.Esp32S3 && !board.Host.IsUsb;
            _menu = new MenuOpener(_services, _links, Device);
            if (board.BootButton != Board.NoPin)
            {
                _bootButton = new BootButton(_services, _links, Device, _saver, _listener, _menu);
            }

            if (board.Trial == Trial.NeedsStart)
            {
                BoardUpdate.Keep(_services);
            }

            store.LeaveUnopenedInFlash(_services.Eeprom);
        }

        public Services Services => _services;

        /// <summary>True when everything received so far has been drawn and answered.</summary>
        public bool IsCaughtUp =>
            Device.IsCaughtUp && _links.IsFlushed && !_services.IsRestartRequested && (_listener == null || _listener.IsCaughtUp);

        /// <summary>True when the board has caught up, and nothing is left to save or to time out.</summary>
        public bool IsSettled => IsCaughtUp && !_saver.IsPending && !_links.AwaitsBreak;

        /// <summary>True while a power cut would lose a change to the settings.</summary>
        public bool IsSavePending => _saver.IsPending;

        /// <summary>One pass of the main loop. It never throws: nothing on this platform would restart the loop.</summary>
        /// <returns>True if it did work, so that more may follow at once.</returns>
        public bool Poll()
        {
            long now = _clock.Now();
            if (_isSaverNext)
            {
                PollSaver(now);
                return true;
            }

            bool hasWorked = false;

            // Each part has its own try block, so that one which keeps throwing cannot stop the others or the rescue.
            try
            {
                HostLinks links = _links;
                hasWorked = links.Sole != null ? links.Sole.Serve(links.SerialReceiver, now) : links.Serve(now);
            }
            catch (Exception fault)
            {
                Count(fault);
            }

            try
            {
                hasWorked |= Device.Poll(now);
            }
            catch (Exception fault)
            {
                Count(fault);
            }

            if (now >= _keepHouseAt)
            {
                KeepHouse(now);
            }

            if (_sharesCore && !hasWorked)
            {
                YieldToDebugger(now);
            }

            return hasWorked;
        }

        internal static string Failure(Exception error) => "nanoBackpack could not start: " + error.ToString();

        // The console does not reach the socket once the link has taken it.
        private void TellHost(HostLink link, string message)
        {
            byte[] line = ByteArrays.FromAscii(message + "\r\n");
            link.Send(line, 0, line.Length < HostLink.MaxReply ? line.Length : HostLink.MaxReply);
            while (!link.IsFlushed)
            {
                link.Flush(_clock.Now());
            }
        }

        // On an S3 the debugger has the interpreter's core and priority. Unless the loop sleeps, it gets a turn only at each
        // 10 ms tick, by when a long packet, such as part of a board file, has overflowed its buffer.
        private void YieldToDebugger(long now)
        {
            if (now - _links.Serial.RepliedAt >= AttentiveTime && IsCaughtUp && Device is not TextDevice { IsPlaying: true })
            {
                // This sleeps until the next 10 ms tick.
                Thread.Sleep(1);
            }
        }

        private void KeepHouse(long now)
        {
            _keepHouseAt = now + HousekeepingInterval;
            try
            {
                _bootButton?.Sample(now);
                if (now >= _menu.DueAt)
                {
                    _menu.Poll(_bootButton != null && _bootButton.IsDown, now);
                }

                if (_listener != null && now >= _listener.DueAt)
                {
                    _listener.Poll(now);
                }

                _isSaverNext = _saver.IsPending && !_services.IsRestartRequested;
                if (!_isSaverNext)
                {
                    _saver.Poll(now, _services.IsRestartRequested);
                }

                if (_services.IsRestartRequested)
                {
                    _links.Serial.Close();
                    if (!_saver.IsPending && _links.Serial.IsFlushed)
                    {
                        Power.RebootDevice();
                    }
                }
            }
            catch (Exception fault)
            {
                Count(fault);
            }
        }

        private void PollSaver(long now)
        {
            _isSaverNext = false;
            try
            {
                _saver.Poll(now, isRestarting: false);
            }
            catch (Exception fault)
            {
                Count(fault);
            }
        }

        private void Count(Exception fault)
        {
            Counters.Faults++;
            Counters.LastFault = fault;
        }
    }
}
