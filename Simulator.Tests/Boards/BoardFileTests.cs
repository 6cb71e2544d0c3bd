using System.Text;
using System.Text.RegularExpressions;
using CsCheck;
using NanoBackpack.Boards;
using NanoBackpack.Simulator.Boards;

namespace NanoBackpack.Simulator.Tests.Boards;

[TestClass]
public sealed class BoardFileTests
{
    private static readonly Gen<byte[]> Shipped = Gen.OneOf(ShippedBoards.Names.Select(ShippedBoards.Read).ToArray());

    private static readonly (string Section, string Key)[] AllKeys =
    [
        .. KeyList.SectionsOf(BoardKeys.All())
            .SelectMany(section => Names.Distinct(KeyList.KeysOf(BoardKeys.All(), section)).Select(key => (section, key))),
    ];

    private static readonly Gen<string> Values = Gen.OneOf(
        Gen.Int[-1, 50].Select(number => $"{number}"),
        Gen.String[Gen.Char["0123456789xgpio,.;#'\" -=[]"], 0, 12],
        Gen.OneOf(null, "none", "yes", "low", "esp32-s3", "hd44780", "st7789", "40x4", "16x1", "99999999999"));

    [TestMethod]
    public void AnyBytesGiveABoardOrARefusal() =>
        Sample(Gen.OneOf(Gen.Byte, Gen.Char["\0\r\n\t #;=[]\"1a\xA0\xC2\xEF\xBB\xBF\xFE\xFF"].Select(c => (byte)c)).Array[0, 40]);

    [TestMethod]
    public void ADamagedFileGivesABoardOrARefusal() =>
        Sample(Gen.Select(Shipped, Gen.Select(Gen.UShort, Gen.Byte).Array[1, 4], (clean, damage) =>
        {
            byte[] file = [.. clean];
            foreach ((ushort at, byte value) in damage)
            {
                file[at % file.Length] = value;
            }

            return file;
        }));

    [TestMethod]
    public void AnyValueOfAnyKeyGivesABoardOrARefusal() =>
        Sample(Gen.Select(Shipped, Gen.OneOf(AllKeys), Values, (file, name, value) =>
            BoardEditor.With(file, name.Section, name.Key, value)));

    [TestMethod]
    public void OfTwoBadValuesTheEarlierIsNamed() =>
        Seeded.Check(Gen.Select(Shipped, Gen.OneOf(AllKeys), Gen.OneOf(AllKeys)), runs: 1000, choice =>
        {
            (byte[] file, (string Section, string Key) first, (string Section, string Key) second) = choice;
            byte[] both = BoardEditor.With(BoardEditor.With(file, first.Section, first.Key, "?"), second.Section, second.Key, "?");
            string[] lines = Encoding.UTF8.GetString(both).Split('\n');
            int[] bad = [.. lines.Index().Where(line => line.Item.Split('#')[0].Contains("= ?")).Select(line => line.Index + 1)];

            // A key that the panel lacks is never judged by its value, and a bad panel hides its own keys.
            if (new[] { first, second }.All(name => name.Key != "panel"
                && RefusalOf(BoardEditor.With(file, name.Section, name.Key, "?")).Message.Contains("cannot be '?'")))
            {
                Assert.AreEqual(bad[0], RefusalOf(both).Line);
            }
        });

    [TestMethod]
    public void EveryKeyAppliesToSomePanel()
    {
        foreach ((string section, string key) in AllKeys)
        {
            bool isRead = ShippedBoards.Names.Any(name =>
                RefusalOf(BoardEditor.With(ShippedBoards.Read(name), section, key, "?"))?.Message
                    .Contains($"{key} cannot be '?'", StringComparison.Ordinal) == true);

            Assert.IsTrue(isRead, $"[{section}] {key}");
        }
    }

    [TestMethod]
    public void TheManualHasARowForEveryKeyAndNoOther()
    {
        string[] documented =
        [
            .. from part in File.ReadAllText(Repository.PathOf("docs/board-file.md")).Split("\n## ")
               let heading = Regex.Match(part, @"^`\[(\w+)\]`")
               where heading.Success
               from row in Regex.Matches(part, @"^\| ([^|]+) \|", RegexOptions.Multiline)
               from key in Regex.Matches(row.Groups[1].Value, @"`(\w+)`")
               select $"{heading.Groups[1]} {key.Groups[1]}",
        ];

        CollectionAssert.AreEquivalent(AllKeys.Select(name => $"{name.Section} {name.Key}").ToArray(), documented);
    }

    [TestMethod]
    public void TheManualsExampleIsAValidFile()
    {
        string manual = File.ReadAllText(Repository.PathOf("docs/board-file.md"));
        string example = Regex.Match(manual, "```ini\n(.*?)```", RegexOptions.Singleline).Groups[1].Value;

        Assert.AreEqual("hd44780-i2c", BoardFile.Parse(Encoding.UTF8.GetBytes(example)).Display.Panel);
    }

    private static void Sample(Gen<byte[]> files) => Seeded.Check(files, runs: 5000, file =>
    {
        int lines = 1 + file.Count(code => code is (byte)'\n' or (byte)'\r');

        Assert.IsInRange(1, lines, RefusalOf(file)?.Line ?? 1);
    });

    private static BoardFileException RefusalOf(byte[] file)
    {
        try
        {
            BoardFile.Parse(file);
            return null;
        }
        catch (BoardFileException refusal)
        {
            return refusal;
        }
    }
}
