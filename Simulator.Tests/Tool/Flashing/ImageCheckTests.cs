namespace NanoBackpack.Simulator.Tests.Tool.Flashing;

[TestClass]
public sealed class ImageCheckTests : ToolTest
{
    // The published check value of CRC-32/CKSUM, which is this CRC inverted.
    [TestMethod]
    public void TheTestImagesUseTheRuntimesCrc() =>
        Assert.AreEqual(~0x765E7680u, BitConverter.ToUInt32(Images.Crc([.. "123456789"u8])));

    [TestMethod]
    public void ASoundImageIsListedWhateverPadsIt()
    {
        string output = Check([.. Images.Firmware, 0xFF, 0xFF]).Succeeds();
        Assert.MatchesRegex(@"mscorlib .* 1\.2\.3\.4 .* 0x1549C856", output);
        Assert.MatchesRegex("System.Device.Gpio .* 0x097E7BC5", output);
    }

    [TestMethod]
    public void APreviewAssemblyIsNamedEvenBehindSoundOnes() =>
        Check([.. Images.Firmware, .. "NFMRK2\0\0"u8, .. new byte[200]]).FailsWith("is an NFMRK2 image");

    [TestMethod]
    [DataRow(4)]
    [DataRow(100)]
    public void AnImageThatIsCutShortIsRefused(int lost) => Check(Images.Firmware[..^lost]).FailsWith("in its assembly number 5");

    [TestMethod]
    public void AChangedByteIsNoticed()
    {
        byte[] image = [.. Images.Firmware];
        image[Images.HeaderLength] ^= 1;
        Check(image).FailsWith("in its assembly number 1");
    }

    [TestMethod]
    public void AnAssemblyThatWasLeftOutIsNamed() =>
        Check([.. Images.Firmware, .. Images.Assembly("Extra", 0, "mscorlib", "System.Device.Adc")]).FailsWith("needs System.Device.Adc,");

    [TestMethod]
    public void TheMarkAloneIsNotEnough() => Check([.. "NFMRK1"u8]).FailsWith("does not look like");

    private ChildProcess Check(byte[] image)
    {
        File.WriteAllBytes(PathOf("Firmware.bin"), image);
        return Start("check Firmware.bin");
    }
}
