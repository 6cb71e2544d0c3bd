using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Tests.Esp32;

[TestClass]
public class PinTests
{
    private readonly Violations _violations = [];

    [TestMethod]
    public void AClosedSwitchCarriesALowToAPulledUpPin()
    {
        Pin row = new(4, _violations);
        Pin column = new(5, _violations);
        column.SetFromChip(drive: null, pull: true);
        row.SetFromChip(drive: false);

        row.SetSwitch(column, closed: true);
        Assert.IsFalse(column.Level);

        row.SetSwitch(column, closed: false);
        Assert.IsTrue(column.Level);
        Assert.IsEmpty(_violations);
    }

    [TestMethod]
    public void AShortCircuitIsAViolation()
    {
        Pin pin = new(4, _violations);
        pin.SetFromChip(drive: true);
        pin.Drive(false);
        Assert.AreEqual("GPIO4: driven high and low at once", _violations.Single());
    }
}
