using System.Collections;
using NanoBackpack.Benchmarks.Workloads;

namespace NanoBackpack.Benchmarks.Rows
{
    /// <summary>The MI0283QT-Adapter's protocol, at 1,000,000 baud on a Cheap Yellow Display.</summary>
    internal static class GraphicRows
    {
        private const int Baud = 1_000_000;

        // Made only for the rows that run: under callgrind, that takes a while.
        private delegate byte[] StreamMaker();

        public static void AddTo(ArrayList rows, Stage stage)
        {
            Rig Start() => stage.Start("cyd", "mi0283qt", Baud);

            void PerByte(string name, int target, StreamMaker make) =>
                rows.Add(new Row(name, target, () => stage.PerByte(Start(), make())));

            void Whole(string name, int target, byte[] stream) =>
                rows.Add(new Row(name, target, () => stage.Whole(Start(), stream)));

            PerByte("RGB565 image", 200, () => Streams.Image(Streams.Rgb565));
            PerByte("8-bit image", 700, () => Streams.Image(Streams.EightBit));
            PerByte("1-bit image", 1600, () => Streams.Image(Streams.OneBit));
            PerByte("RGB565 image in runs of 20", 1600, Streams.RunLengthImage);
            Whole("Full clear", 400_000, Streams.Clear);
            Whole("40 characters with background", 600_000, Streams.LineOfText());
            Whole("20 characters of size 2", 750_000, Streams.LineOfText(length: 20, style: 2));
            Whole("40 transparent characters on a cleared screen", 620_000, Streams.LineOfText(style: 1 | Streams.Transparent));
            rows.Add(new Row("40 transparent characters over text", 5_000_000, () =>
            {
                Rig rig = Start();
                rig.Feed(Streams.LineOfText());
                return stage.Whole(rig, Streams.LineOfText(style: 1 | Streams.Transparent));
            }));
            Whole("Diagonal line", 4_000_000, Streams.DiagonalLine);
            Whole("Circle outline, radius 100", 4_100_000, Streams.Circle);
            Whole("Filled circle, radius 100", 4_600_000, Streams.FilledCircle);
            Whole("Ellipse outline, 110 x 90", 4_300_000, Streams.Ellipse);
            rows.Add(new Row("Idle pass, mi0283qt", Row.NoTarget, () => stage.Idle(Start())));
        }
    }
}
