using System.Device.Gpio;
using System.Device.Spi;
using NanoBackpack.Boards;
using NanoBackpack.Drivers;
using nanoFramework.Hardware.Esp32;

namespace NanoBackpack.Inputs
{
    /// <summary>The touch film of a board that has one: whether it is pressed, and where.</summary>
    public sealed class TouchScreen
    {
        // The range of the MI0283QT-Adapter's z while pressed.
        public const int LightestPressure = 201;
        public const int FirmestPressure = 2046;

        public readonly TouchCalibration Calibration;

        // This is the picture's size in pixels.
        public readonly int Width;
        public readonly int Height;

        /// <summary>Set while the owner's menu has the screen. To <see cref="Sample"/> it is then released.</summary>
        public bool IsLent;

        /// <summary>The pixel last touched, in orientation 0 after the board file's rotation. It is kept after the release.</summary>
        public int X;
        public int Y;

        /// <summary>The pressure, which is 0 while the screen is released.</summary>
        public int Pressure;

        private const int Bus = 2;

        // The resistance that gives the middle of the range: a quarter of the X plate's.
        private const int MiddleResistance = 1024;

        private readonly Ads7846 _chip;
        private readonly InputPin _pen;

        public TouchScreen(Services services, int width, int height)
        {
            TouchWiring wiring = services.Board.Touch;
            Width = width;
            Height = height;
            Calibration = new TouchCalibration(wiring, width, height, services.Board.Display.QuarterTurns);
            Configuration.SetPinFunction(wiring.Clock, DeviceFunction.SPI2_CLOCK);
            Configuration.SetPinFunction(wiring.Mosi, DeviceFunction.SPI2_MOSI);
            Configuration.SetPinFunction(wiring.Miso, DeviceFunction.SPI2_MISO);
            _chip = new Ads7846(new SpiDevice(
                new SpiConnectionSettings(Bus, wiring.ChipSelect) { ClockFrequency = Ads7846.MaxHertz, Mode = SpiMode.Mode0 }));
            _pen = InputPin.Open(services.Gpio, wiring.PenInterrupt, PinMode.Input);
            if (_pen != null)
            {
                // A measurement ends by enabling the pen interrupt, whatever state a restart left the chip in.
                _chip.Read();
            }
        }

        /// <summary>The controller's readings for <see cref="X"/> and <see cref="Y"/>.</summary>
        public int RawX => _chip.X;

        public int RawY => _chip.Y;

        /// <summary>Updates the raw readings alone. While nothing touches, that takes one look at the pen pin, where it is wired.</summary>
        public TouchState Measure() => _pen == null || _pen.IsLow ? _chip.Read() : TouchState.Released;

        /// <summary>Measures now, and updates the place and the pressure.</summary>
        /// <returns>True while pressed.</returns>
        public bool Sample()
        {
            TouchState state = IsLent ? TouchState.Released : Measure();
            if (state == TouchState.Released)
            {
                Pressure = 0;
            }
            else if (state == TouchState.Pressed)
            {
                X = Calibration.ScreenX(_chip.X, _chip.Y);
                Y = Calibration.ScreenY(_chip.X, _chip.Y);
                Pressure = LightestPressure
                    + ((FirmestPressure - LightestPressure) * MiddleResistance / (MiddleResistance + _chip.Resistance));
            }

            return Pressure != 0;
        }
    }
}
