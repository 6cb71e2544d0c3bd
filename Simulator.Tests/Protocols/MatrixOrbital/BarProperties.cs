using CsCheck;
using NanoBackpack.Simulator.Tests.Protocols.Backpacks;

namespace NanoBackpack.Simulator.Tests.Protocols.MatrixOrbital;

[TestClass]
public class BarProperties
{
    private const int Columns = 20;
    private const int Block = 255;

    // The model goes a cell at a time, and is shown by sending its codes as text.
    [TestMethod]
    public void ABarErasesExactlyTheCellsThatAreStillItsOwn() => Seeded.Check(Gen.Int, runs: 25, seed =>
    {
        Bench bars = new("devkitc-hd44780-i2c", "matrix-orbital", 115_200, cpu: 0);
        Bench model = new("devkitc-hd44780-i2c", "matrix-orbital", 115_200, cpu: 0);
        bars.Send(254, 104);
        model.Send(254, 104);
        Random random = new(seed);
        (int Start, int Code)[] owners = new (int, int)[Columns];
        int[] cells = [.. Enumerable.Repeat((int)' ', Columns)];
        int[] starts = [1, Columns, random.Next(1, Columns), random.Next(1, Columns)];
        for (int step = 0; step < 20; step++)
        {
            (int start, int direction, int dots, int label) = (starts[random.Next(4)], random.Next(2), random.Next(70), random.Next(Columns));
            bars.Send(254, 71, label + 1, 2, "x", 254, 124, start, 2, direction, dots);

            cells[label] = 'x';
            foreach (int column in Enumerable.Range(0, Columns).Where(column => owners[column].Start == start))
            {
                cells[column] = cells[column] == owners[column].Code ? ' ' : cells[column];
                owners[column] = default;
            }

            for (int column = start - 1; dots > 0 && column is >= 0 and < Columns; column += 1 - (2 * direction), dots -= 5)
            {
                cells[column] = dots >= 5 ? Block : (4 * direction) + dots - 1;
                owners[column] = (start, cells[column]);
            }

            model.Send(254, 71, 1, 2, cells);
            Assert.AreEqual(model.Dots(), bars.Dots(), $"Step {step}");
        }
    });
}
