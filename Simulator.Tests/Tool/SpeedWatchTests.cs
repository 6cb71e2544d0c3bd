using NanoBackpack.Simulator.Live;

namespace NanoBackpack.Simulator.Tests.Tool;

[TestClass]
public sealed class SpeedWatchTests
{
    private const long Later = SpeedWatch.Grace;

    private readonly SpeedWatch _watch = new();

    [TestMethod]
    public void AMismatchIsReportedOnceUntilItHasBeenPutRight()
    {
        Assert.Contains("19200 baud but the board is at 9600", SendAt(19200));
        Assert.IsNull(SendAt(19200));
        Assert.IsNull(SendAt(9600));
        Assert.IsNotNull(SendAt(19200));
    }

    [TestMethod]
    public void AHostThatChoseNoSpeedIsNotReported() => Assert.IsNull(SendAt(null));

    [TestMethod]
    public void AHostThatSwitchesAheadOfItsBaudCommandIsNotReported()
    {
        _watch.Heard(19200, 9600, arrival: 0);
        Assert.IsNull(_watch.TakeWarning(9600, Later / 2));
        Assert.IsNull(_watch.TakeWarning(19200, Later));
    }

    private string SendAt(int? hostBaud)
    {
        _watch.Heard(hostBaud, 9600, arrival: 0);
        return _watch.TakeWarning(9600, Later);
    }
}
