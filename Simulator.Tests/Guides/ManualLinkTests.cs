using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace NanoBackpack.Simulator.Tests.Guides;

/// <summary>Follows the manual's relative links as GitHub does. Links to other sites are not fetched.</summary>
[TestClass]
public sealed class ManualLinkTests
{
    private static readonly MarkdownPipeline GitHub =
        new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    private static string Readme => Repository.PathOf("README.md");

    [TestMethod]
    public void EveryLinkLeadsToAFileAndAHeading()
    {
        string[] pages =
        [
            Readme,
            Repository.PathOf(".ci/README.md"),
            Repository.PathOf("Firmware.Benchmarks/README.md"),
            Repository.PathOf("Firmware.Drivers/README.md"),
            Repository.PathOf("Firmware/Panels/README.md"),
            Repository.PathOf("Firmware/Platform/Core/README.md"),
            Repository.PathOf("Firmware/Platform/Settings/README.md"),
            Repository.PathOf("Firmware/Protocols/README.md"),
            Repository.PathOf("Simulator.Tests/Heap/README.md"),
            .. Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories),
        ];
        string[] broken =
        [
            .. from page in pages
               from link in BrokenLinks(page, File.ReadAllText(page))
               select $"{Path.GetRelativePath(Repository.Root, page)}: {link}",
        ];

        Assert.IsEmpty(broken, string.Join('\n', broken));
    }

    [TestMethod]
    [DynamicData(nameof(Lists.Protocols), typeof(Lists))]
    public void TheReadmeNamesEveryProtocol(string protocol) => Assert.Contains($"`{protocol}`", File.ReadAllText(Readme));

    [TestMethod]
    [DynamicData(nameof(Lists.Panels), typeof(Lists))]
    public void ThePageOfPanelsNamesEveryOne(string panel) =>
        Assert.Contains($"`{panel}`", File.ReadAllText(Repository.PathOf("docs/panels.md")));

    [TestMethod]
    public void AMissingFileImageOrHeadingIsFound()
    {
        const string Text = """
            # 3.3 V and `5 V`

            [a](#33-v-and-5-v) [b](#3-v) [c](boards) [d](docs/none.md) ![e](none.png) [f](https://example.com/none)

            | Table |
            |---|
            | [g](docs/usb.md#limits) [h](docs/usb.md#none) |
            """;

        CollectionAssert.AreEqual(new[] { "#3-v", "docs/none.md", "none.png", "docs/usb.md#none" }, BrokenLinks(Readme, Text).ToArray());
    }

    private static IEnumerable<string> BrokenLinks(string page, string text) =>
        Markdown.Parse(text, GitHub).Descendants<LinkInline>()
            .Select(link => link.Url)
            .Where(url => !url.Contains("://", StringComparison.Ordinal) && !Resolves(url, page, text));

    private static bool Resolves(string url, string page, string text)
    {
        // GitHub shows the README two levels below the repository's own address, so this leads to its releases.
        if (page == Readme && url == "../../releases/latest")
        {
            return true;
        }

        string[] parts = url.Split('#', 2);
        string target = Path.Combine(Path.GetDirectoryName(page), parts[0]);
        if (parts.Length == 1)
        {
            return Path.Exists(target);
        }

        return parts[0].Length == 0
            ? HasHeading(text, parts[1])
            : File.Exists(target) && HasHeading(File.ReadAllText(target), parts[1]);
    }

    private static bool HasHeading(string text, string anchor) =>
        Markdown.Parse(text, GitHub).Descendants<HeadingBlock>().Any(heading => heading.GetAttributes().Id == anchor);
}
