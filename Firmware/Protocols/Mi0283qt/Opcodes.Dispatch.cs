// Generated from the [Command] attributes. Do not edit it: Firmware/Protocols/README.md says how to write it again.
using NanoBackpack.Core;

namespace NanoBackpack.Protocols.Mi0283qt
{
    internal sealed partial class Opcodes
    {
        private Counters _tableCounters;

        partial void AddCommands(CommandTable table)
        {
            _tableCounters = table.Counters;
            table.Open(this, rows: 84, unknownLength: 0);
            table.Run = RunRow;
            table.Measure = MeasureRow;

            // The row, its code or its range of codes, and its length.
            table.Add(1, 0, 0); // nop
            table.Add(2, 1, 0); // version
            table.Add(3, 2, 0); // test
            table.Add(4, 3, 0); // status
            table.Add(5, 4, 0); // features
            table.Add(6, 5, CommandTable.Measured); // control
            table.Add(7, 6, 1); // pin
            table.Add(8, 7, 1); // adc
            table.Add(9, 16, 1); // backlight
            table.Add(10, 17, 0); // panel-reset
            table.Add(11, 18, 1); // panel-power
            table.Add(12, 19, 1); // raw-command
            table.Add(13, 20, 1); // raw-data
            table.Add(14, 21, 0); // select
            table.Add(15, 22, 0); // deselect
            table.Add(16, 32, 1); // orientation
            table.Add(17, 33, 0); // width
            table.Add(18, 34, 0); // height
            table.Add(19, 35, 1); // invert
            table.Add(20, 36, 2); // foreground
            table.Add(21, 37, 2); // background
            table.Add(22, 38, 0); // terminal
            table.Add(23, 39, 9); // image
            table.Add(24, 40, 2); // clear
            table.Add(25, 41, 0); // clear-fg
            table.Add(26, 42, 0); // clear-bg
            table.Add(27, 43, 6); // pixel
            table.Add(28, 44, 4); // pixel-fg
            table.Add(29, 45, 4); // pixel-bg
            table.Add(30, 46, 10); // line
            table.Add(31, 47, 8); // line-fg
            table.Add(32, 48, 8); // line-bg
            table.Add(33, 49, 3); // lines
            table.Add(34, 50, 1); // lines-fg
            table.Add(35, 51, 1); // lines-bg
            table.Add(36, 52, 10); // rect
            table.Add(37, 53, 8); // rect-fg
            table.Add(38, 54, 8); // rect-bg
            table.Add(39, 55, 10); // fill-rect
            table.Add(40, 56, 8); // fill-rect-fg
            table.Add(41, 57, 8); // fill-rect-bg
            table.Add(42, 58, 12); // round-rect
            table.Add(43, 59, 10); // round-rect-fg
            table.Add(44, 60, 10); // round-rect-bg
            table.Add(45, 61, 12); // fill-round-rect
            table.Add(46, 62, 10); // fill-round-rect-fg
            table.Add(47, 63, 10); // fill-round-rect-bg
            table.Add(48, 64, 8); // circle
            table.Add(49, 65, 6); // circle-fg
            table.Add(50, 66, 6); // circle-bg
            table.Add(51, 67, 8); // fill-circle
            table.Add(52, 68, 6); // fill-circle-fg
            table.Add(53, 69, 6); // fill-circle-bg
            table.Add(54, 70, 10); // ellipse
            table.Add(55, 71, 8); // ellipse-fg
            table.Add(56, 72, 8); // ellipse-bg
            table.Add(57, 73, 10); // fill-ellipse
            table.Add(58, 74, 8); // fill-ellipse-fg
            table.Add(59, 75, 8); // fill-ellipse-bg
            table.Add(60, 76, 10); // text
            table.Add(61, 77, 6); // text-fg
            table.Add(62, 78, 6); // text-bg
            table.Add(63, 79, 9); // string
            table.Add(64, 80, 5); // string-fg
            table.Add(65, 81, 5); // string-bg
            table.Add(66, 128, 0); // touch-position
            table.Add(67, 129, 0); // touch-x
            table.Add(68, 130, 0); // touch-y
            table.Add(69, 131, 0); // touch-pressure
            table.Add(70, 132, 0); // touch-wait-press
            table.Add(71, 133, 0); // touch-wait-release
            table.Add(72, 134, 0); // touch-wait-move
            table.Add(73, 135, 0); // touch-calibrate
            table.Add(74, 144, 0); // encoder-position
            table.Add(75, 145, 0); // encoder-switch
            table.Add(76, 146, 0); // encoder-wait-press
            table.Add(77, 147, 0); // encoder-wait-release
            table.Add(78, 160, 0); // nav-position
            table.Add(79, 161, 0); // nav-switch
            table.Add(80, 162, 0); // nav-wait-press
            table.Add(81, 163, 0); // nav-wait-release
            table.Add(82, 250, 0); // sync
            table.Add(83, 255, 0); // nop
        }

        private void RunRow(int row, byte[] data, int at)
        {
            switch (row)
            {
                case 0: _tableCounters.Unknown++; break;
                case 1: break; // nop
                case 2: _system.Version(); break; // version
                case 3: _test.Begin(data, at); break; // test
                case 4: _system.Status(); break; // status
                case 5: _system.Features(); break; // features
                case 6: _control.Run(data, at); break; // control
                case 7: _system.Pin(data, at); break; // pin
                case 8: _system.Adc(data, at); break; // adc
                case 9: _panel.Backlight(data, at); break; // backlight
                case 10: _panel.Reset(); break; // panel-reset
                case 11: _panel.Power(data, at); break; // panel-power
                case 12: _panel.RawCommand(data, at); break; // raw-command
                case 13: _panel.RawData(data, at); break; // raw-data
                case 14: _panel.Select(); break; // select
                case 15: _panel.Deselect(); break; // deselect
                case 16: _panel.Orientation(data, at); break; // orientation
                case 17: _panel.Width(); break; // width
                case 18: _panel.Height(); break; // height
                case 19: _panel.Invert(data, at); break; // invert
                case 20: _panel.Foreground(data, at); break; // foreground
                case 21: _panel.Background(data, at); break; // background
                case 22: _terminal.Begin(data, at); break; // terminal
                case 23: _image.Begin(data, at); break; // image
                case 24: _shapes.Clear(data, at); break; // clear
                case 25: _shapes.Clear(data, at); break; // clear-fg
                case 26: _shapes.Clear(data, at); break; // clear-bg
                case 27: _shapes.Pixel(data, at); break; // pixel
                case 28: _shapes.Pixel(data, at); break; // pixel-fg
                case 29: _shapes.Pixel(data, at); break; // pixel-bg
                case 30: _shapes.Line(data, at); break; // line
                case 31: _shapes.Line(data, at); break; // line-fg
                case 32: _shapes.Line(data, at); break; // line-bg
                case 33: _shapes.Lines(data, at); break; // lines
                case 34: _shapes.Lines(data, at); break; // lines-fg
                case 35: _shapes.Lines(data, at); break; // lines-bg
                case 36: _shapes.Rectangle(data, at); break; // rect
                case 37: _shapes.Rectangle(data, at); break; // rect-fg
                case 38: _shapes.Rectangle(data, at); break; // rect-bg
                case 39: _shapes.FillRectangle(data, at); break; // fill-rect
                case 40: _shapes.FillRectangle(data, at); break; // fill-rect-fg
                case 41: _shapes.FillRectangle(data, at); break; // fill-rect-bg
                case 42: _shapes.RoundRectangle(data, at); break; // round-rect
                case 43: _shapes.RoundRectangle(data, at); break; // round-rect-fg
                case 44: _shapes.RoundRectangle(data, at); break; // round-rect-bg
                case 45: _shapes.FillRoundRectangle(data, at); break; // fill-round-rect
                case 46: _shapes.FillRoundRectangle(data, at); break; // fill-round-rect-fg
                case 47: _shapes.FillRoundRectangle(data, at); break; // fill-round-rect-bg
                case 48: _shapes.Circle(data, at); break; // circle
                case 49: _shapes.Circle(data, at); break; // circle-fg
                case 50: _shapes.Circle(data, at); break; // circle-bg
                case 51: _shapes.FillCircle(data, at); break; // fill-circle
                case 52: _shapes.FillCircle(data, at); break; // fill-circle-fg
                case 53: _shapes.FillCircle(data, at); break; // fill-circle-bg
                case 54: _shapes.Ellipse(data, at); break; // ellipse
                case 55: _shapes.Ellipse(data, at); break; // ellipse-fg
                case 56: _shapes.Ellipse(data, at); break; // ellipse-bg
                case 57: _shapes.FillEllipse(data, at); break; // fill-ellipse
                case 58: _shapes.FillEllipse(data, at); break; // fill-ellipse-fg
                case 59: _shapes.FillEllipse(data, at); break; // fill-ellipse-bg
                case 60: _strings.Text(data, at); break; // text
                case 61: _strings.Text(data, at); break; // text-fg
                case 62: _strings.Text(data, at); break; // text-bg
                case 63: _strings.String(data, at); break; // string
                case 64: _strings.String(data, at); break; // string-fg
                case 65: _strings.String(data, at); break; // string-bg
                case 66: _touch.Ask(data, at); break; // touch-position
                case 67: _touch.Ask(data, at); break; // touch-x
                case 68: _touch.Ask(data, at); break; // touch-y
                case 69: _touch.Ask(data, at); break; // touch-pressure
                case 70: _touch.Ask(data, at); break; // touch-wait-press
                case 71: _touch.Ask(data, at); break; // touch-wait-release
                case 72: _touch.Ask(data, at); break; // touch-wait-move
                case 73: _calibration.Begin(data, at); break; // touch-calibrate
                case 74: _encoder.Ask(data, at); break; // encoder-position
                case 75: _encoder.Ask(data, at); break; // encoder-switch
                case 76: _encoder.Ask(data, at); break; // encoder-wait-press
                case 77: _encoder.Ask(data, at); break; // encoder-wait-release
                case 78: _navigation.Ask(data, at); break; // nav-position
                case 79: _navigation.Ask(data, at); break; // nav-switch
                case 80: _navigation.Ask(data, at); break; // nav-wait-press
                case 81: _navigation.Ask(data, at); break; // nav-wait-release
                case 82: _system.Sync(data, at); break; // sync
                case 83: break; // nop
            }
        }

        private static int MeasureRow(int row, byte[] data, int at, int available) => row switch
        {
            6 => ControlCommand.Measure(data, at, available),
            _ => 0,
        };
    }
}
