namespace NanoBackpack.Simulator.Chips;

/// <summary>A resistive film, by its 12-bit readings at the outermost pixels of the screen in orientation 0.</summary>
/// <param name="SwapsAxes">The controller's Y channel measures the screen's x.</param>
public sealed record TouchFilm(int Left, int Right, int Top, int Bottom, bool SwapsAxes)
{
    public const int FullScale = 4095;

    // In ohms. Plausible values, not those of a particular film.
    private const double XPlate = 600;
    private const double YPlate = 400;
    private const double LightestTouch = 1000;
    private const double FirmestTouch = 50;

    public static TouchReadings Untouched => new(X: 0, Y: FullScale, Z1: 0, Z2: FullScale);

    /// <summary>The readings for a touch. Its place runs from 0 to 1 each way, and its pressure from 0 (barely) to 1 (firm).</summary>
    public TouchReadings Read(double screenX, double screenY, double pressure)
    {
        int across = ToReading(double.Lerp(Left, Right, screenX));
        int down = ToReading(double.Lerp(Top, Bottom, screenY));
        (int x, int y) = SwapsAxes ? (down, across) : (across, down);

        // The current runs from Y+ through the touch to X-. Z1 and Z2 are the voltages on either side of the touch.
        double below = XPlate * x / FullScale;
        double touch = LightestTouch * Math.Pow(FirmestTouch / LightestTouch, Math.Clamp(pressure, 0, 1));
        double total = below + touch + (YPlate * (FullScale - y) / FullScale);
        return new TouchReadings(
            x, y, ToReading(FullScale * below / total), ToReading(FullScale * (below + touch) / total));
    }

    private static int ToReading(double value) => (int)Math.Clamp(Math.Round(value), 0, FullScale);
}

/// <summary>What the four channels of a touch controller convert to.</summary>
public readonly record struct TouchReadings(int X, int Y, int Z1, int Z2);
