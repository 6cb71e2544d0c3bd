using System.Collections;
using NanoBackpack.Benchmarks.Workloads;
using NanoBackpack.Core;

namespace NanoBackpack.Benchmarks.Rows
{
    /// <summary>The character protocols, at 115,200 baud.</summary>
    internal static class TextRows
    {
        private const string St7032 = "devkitc-st7032";
        private const string Pcf8574 = "devkitc-hd44780-i2c";
        private const string Cyd = "cyd";
        private const int Baud = 115_200;
        private const int Frames = 8;

        public static void AddTo(ArrayList rows, Stage stage)
        {
            Rig Start(string board) => stage.Start(board, "matrix-orbital", Baud);

            void Changing(string board, int cells, int target) => rows.Add(new Row(
                "Every cell changed, " + board, target, () => stage.PerFrame(Start(board), ChangingFrames(cells))));

            void Recorded(string board, int target) => rows.Add(new Row(
                "LCDd recording, " + board, target, () => stage.PerFrame(Start(board), LcddFrames(stage.Inputs.Recording))));

            rows.Add(new Row("Baseline: a call a byte, drawing nothing", Row.NoTarget, () => MeasureBaseline(stage.Meter)));
            Changing(St7032, 32, 330_000);
            Changing(Pcf8574, 80, 940_000);
            Changing(Cyd, 80, 2_400_000);
            Recorded(Pcf8574, 600_000);
            Recorded(Cyd, 1_000_000);
            foreach (string board in new string[] { St7032, Pcf8574, Cyd })
            {
                rows.Add(new Row("Query to reply during a redraw, " + board, 200_000, () => stage.Replies(Start(board)), 5000));
            }

            rows.Add(new Row("Idle pass, Matrix Orbital", Row.NoTarget, () => stage.Idle(Start(Pcf8574))));
        }

        // Each is a screenful, which leaves the cursor where it was.
        private static ArrayList ChangingFrames(int cells)
        {
            byte[] text = Streams.ChangingText(cells + Frames);
            ArrayList frames = new ArrayList();
            for (int frame = 0; frame < Frames; frame++)
            {
                frames.Add(ByteArrays.Slice(text, frame, cells));
            }

            return frames;
        }

        // LCDd begins each frame by setting the backlight.
        private static ArrayList LcddFrames(byte[] stream)
        {
            ArrayList frames = new ArrayList();
            int start = 0;
            for (int at = 1; at <= stream.Length; at++)
            {
                if (at == stream.Length || (stream[at] == 254 && stream[at + 1] == 153))
                {
                    frames.Add(ByteArrays.Slice(stream, start, at - start));
                    start = at;
                }
            }

            return frames;
        }

        private static Sample MeasureBaseline(Meter meter)
        {
            Baseline parser = new Baseline(new Baseline.Cells());
            byte[] text = Streams.ChangingText(2000);
            meter.Mark();
            for (int i = 0; i < text.Length; i++)
            {
                parser.Take(text[i]);
            }

            return new Sample(meter.Mark()).Per(text.Length, "a byte");
        }
    }
}
