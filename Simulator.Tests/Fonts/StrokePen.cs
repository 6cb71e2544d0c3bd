using NanoBackpack.Fonts;

namespace NanoBackpack.Simulator.Tests.Fonts;

/// <summary>Draws strokes at one size. Upright and level strokes fall on whole pixels, and the others get soft edges.</summary>
internal sealed class StrokePen(FaceSize size)
{
    private const int SamplesEachWay = 4;
    private const int CurveSteps = 8;

    // These are the lines of the drawing's grid.
    private const double Middle = 4;
    private const double Descender = -4;
    private const double SmallTop = 10;
    private const double CapitalTop = 14;
    private const double AccentTop = 16;

    private delegate bool Shape(double x, double y);

    /// <summary>A digit for each pixel, from 0 for paper up, column after column.</summary>
    public string Draw(Stroke[] strokes)
    {
        Shape[] shapes = [.. strokes.SelectMany(ShapesOf)];
        return string.Concat(
            from x in Enumerable.Range(0, size.Width)
            from y in Enumerable.Range(0, size.Height)
            select (char)('0' + Math.Round(Coverage(shapes, x, y) * (Face.Shades - 1))));
    }

    private static double Coverage(Shape[] shapes, int x, int y) => Enumerable.Range(0, SamplesEachWay * SamplesEachWay).Average(sample =>
    {
        double sampleX = x + (((sample % SamplesEachWay) + 0.5) / SamplesEachWay);
        double sampleY = y + (((sample / SamplesEachWay) + 0.5) / SamplesEachWay);
        return Array.Exists(shapes, shape => shape(sampleX, sampleY)) ? 1 : 0;
    });

    private static IEnumerable<StrokePoint> Curve(StrokePoint from, StrokePoint control, StrokePoint to) =>
        from step in Enumerable.Range(1, CurveSteps - 1)
        let along = step / (double)CurveSteps
        select Between(Between(@from, control, along), Between(control, to, along), along);

    private static StrokePoint Between(StrokePoint from, StrokePoint to, double along) =>
        new(from.X + ((to.X - from.X) * along), from.Y + ((to.Y - from.Y) * along));

    // An upright or level line has square ends, and any other has round ones.
    private static Shape Line(StrokePoint from, StrokePoint to, double radius)
    {
        (double across, double down) = (to.X - from.X, to.Y - from.Y);
        if (across == 0 || down == 0)
        {
            StrokePoint centre = Between(from, to, 0.5);
            return (x, y) => Math.Abs(x - centre.X) < (Math.Abs(across) / 2) + radius && Math.Abs(y - centre.Y) < (Math.Abs(down) / 2) + radius;
        }

        return (x, y) =>
        {
            double along = (((x - from.X) * across) + ((y - from.Y) * down)) / ((across * across) + (down * down));
            return IsNear(Between(from, to, Math.Clamp(along, 0, 1)), x, y, radius);
        };
    }

    private static bool IsNear(StrokePoint point, double x, double y, double radius) =>
        ((x - point.X) * (x - point.X)) + ((y - point.Y) * (y - point.Y)) < radius * radius;

    // A point is inside if a line from it to the right crosses the outline an odd number of times.
    private static Shape Inside(StrokePoint[] outline) => (x, y) => outline.Zip(outline.Skip(1)).Count(edge =>
        (edge.First.Y > y) != (edge.Second.Y > y)
        && x < Between(edge.First, edge.Second, (y - edge.First.Y) / (edge.Second.Y - edge.First.Y)).X) % 2 == 1;

    private IEnumerable<Shape> ShapesOf(Stroke stroke)
    {
        int pen = stroke.Points.Length == 1 ? size.Dot : stroke.IsThin ? Math.Max(1, size.Pen - 1) : size.Pen;
        StrokePoint[] points = [.. stroke.Points.Select(point => Place(point, pen))];
        if (points is [StrokePoint dot])
        {
            return [(x, y) => IsNear(dot, x, y, (pen / 2.0) + 0.2)];
        }

        StrokePoint[] path = [.. points.SelectMany((point, at) => point.IsControl ? Curve(points[at - 1], point, points[at + 1]) : [point])];
        IEnumerable<Shape> lines = path.Zip(path.Skip(1), (from, to) => Line(from, to, pen / 2.0));
        return stroke.IsFilled ? lines.Append(Inside(path)) : lines;
    }

    // The pen's edges are put on the pixels' edges. Rounding is the same on both sides of the middle, to keep a letter symmetrical.
    private StrokePoint Place(StrokePoint point, int pen)
    {
        double room = size.Width - pen;
        double inset = Math.Min(Math.Floor(((Middle - Math.Abs(point.X - Middle)) / Middle * room / 2) + 0.5), Math.Floor(room / 2));
        double left = point.X <= Middle ? inset : room - inset;

        double small = size.Small - pen;
        double capital = size.Capital - pen;
        double bottom = point.Y switch
        {
            < 0 => point.Y / Descender * -size.Descent,
            <= SmallTop => point.Y / SmallTop * small,
            <= CapitalTop => small + ((point.Y - SmallTop) / (CapitalTop - SmallTop) * (capital - small)),
            _ => capital + (Math.Min(1, (point.Y - CapitalTop) / (AccentTop - CapitalTop)) * size.Headroom),
        };
        return point with { X = left + (pen / 2.0), Y = size.Headroom + size.Capital - Math.Floor(bottom + 0.5) - (pen / 2.0) };
    }
}
