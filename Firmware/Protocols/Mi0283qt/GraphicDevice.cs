using NanoBackpack.Core;
using NanoBackpack.Inputs;
using NanoBackpack.Links;
using NanoBackpack.Raster;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>Watterott's MI0283QT-Adapter v2, on a colour panel.</summary>
    public sealed class GraphicDevice : IDevice
    {
        /// <summary>The input buffer is large, so that a backlog of image data is worked off in few passes.</summary>
        private const int InputSize = 1024;

        private const long SilenceLimit = 2 * Time.Second;

        private readonly Services _services;
        private readonly Session _session;
        private readonly Screen _screen;
        private readonly Painter _painter;
        private readonly Sensors _sensors;
        private readonly CommandTable _table;
        private readonly Parser _parser;
        private bool _isBehind = true;

        /// <param name="services">Its settings must have been loaded.</param>
        /// <param name="links">The host's links.</param>
        /// <param name="display">A panel that has yet to be polled.</param>
        /// <param name="strapped">What the straps asked for, which overrides the saved link.</param>
        private GraphicDevice(Services services, IHostLinks links, PixelPanel display, HostInterface strapped)
        {
            _services = services;
            links.Serial.TakesShortPauses = true;
            _session = new Session(services, links);
            _screen = new Screen(_session, display, services.Board);
            _painter = _screen.Painter;
            _sensors = new Sensors(services, _screen);
            SavedSettings saved = new SavedSettings(_session, _screen.Backlight, _sensors.Touch);
            ControlCommand control = new ControlCommand(_session, _sensors, saved);
            _table = new Opcodes(_session, _screen, _sensors, control).Table;
            _parser = new Parser(_table, _session, _screen);
            if (!saved.Load())
            {
                _screen.ShowSplash(new string[] { Product.Name + " " + Product.Version, _session.Connection });
            }

            if (!control.TryChoose(strapped))
            {
                control.TryChoose(saved.SavedInterface);
            }
        }

        public CommandTable[] Tables => new CommandTable[] { _table };

        public bool IsCaughtUp => !_isBehind && _screen.Display.IsReady;

        public Keypad Keypad => null;

        public TouchScreen Touch => _sensors.Touch;

        public IHandControls Controls => _sensors.Encoder != null || _sensors.Navigation != null ? _sensors : null;

        public bool CanDim => !_screen.HasNotice && _screen.Backlight.CanDim;

        public static IDevice Create(IDeviceParts parts)
        {
            // One of the straps is the UART's RX pin, so they are read before it is opened.
            HostInterface strapped = Straps.Read(parts.Services);
            IHostLinks links = parts.OpenLinks(InputSize, SilenceLimit);
            return new GraphicDevice(parts.Services, links, parts.OpenPixelPanel(), strapped);
        }

        public bool Receive(HostLink link, long now)
        {
            if (_services.IsRestartRequested)
            {
                link.Start = link.End;
                return true;
            }

            _screen.HeardAt = now;
            return _parser.Receive(link, now);
        }

        public void Abandon(HostLink link) => _parser.Abandon(link);

        public bool Poll(long now)
        {
            if (_sensors.Sampled != 0)
            {
                _sensors.Poll(now, _isBehind);
            }

            bool hasWorked = _screen.Poll(now);
            Activity activity = _session.Activity;
            if (activity != null && activity.IsPolled && !_painter.IsBusy && _screen.Display.IsReady)
            {
                hasWorked |= activity.Poll(now);
            }

            Canvas canvas = _painter.Canvas;
            if (canvas.SpentMicroseconds != canvas.SliceStartMicroseconds)
            {
                canvas.SpentMicroseconds = canvas.SliceStartMicroseconds;
                hasWorked = true;
            }

            _isBehind = hasWorked || _parser.WasHeldUp;
            _parser.WasHeldUp = false;
            return hasWorked;
        }

        public void ShowNotice(string[] lines) => _screen.ShowNotice(lines);

        public void HideNotice() => _screen.ShowNotice(null);

        public void SetDimmed(bool isDimmed) => _screen.Backlight.SetDimmed(isDimmed);

        public void Describe(MenuView view)
        {
            // One cell at each side is left as a margin.
            view.Columns = (_painter.Canvas.Width / (NoticeBox.LargeScale * TextStyle.CellSide)) - 2;
            view.Rows = MenuView.ScaledRows;
            view.ShrinksLongLines = true;
            view.QuarterTurns = _screen.QuarterTurns;
            view.HostBrightness = _screen.Backlight.Brightness;
        }

        public void ShowMenu(MenuView view) => _screen.ShowNotice(view.Lines, view.Brightness, isLarge: true);

        public void SetLevels(int brightness, int contrast) => _screen.Backlight.Brightness = brightness;
    }
}
