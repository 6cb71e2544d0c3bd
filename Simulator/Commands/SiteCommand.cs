using System.CommandLine;
using System.Text;
using System.Text.Json.Nodes;
using NanoBackpack.Boards;
using NanoBackpack.Simulator.Boards;
using NanoBackpack.Simulator.Hosts;
using NanoBackpack.Simulator.Imaging;
using NanoBackpack.Simulator.Site;
using NanoBackpack.Simulator.Views;

namespace NanoBackpack.Simulator.Commands;

/// <summary><c>nanobackpack site</c>.</summary>
internal sealed class SiteCommand : Command
{
    private const string Notices = "NOTICES.txt";
    private const string CatalogFile = "catalog.json";

    private readonly FirmwareOption _image = new();

    private readonly Option<string> _output = new("--output")
    {
        Description = "The folder to build it in",
        HelpName = "FOLDER",
        Required = true,
    };

    private readonly Option<string[]> _boards = new("--board")
    {
        Description = "A board to offer, instead of all the built-in ones. It may be repeated",
        HelpName = "NAME|PATH",
    };

    private readonly Option<string[]> _runtimes = new("--runtime")
    {
        Description = "A runtime's zip or folder, once for each chip. A released tool carries its own",
        HelpName = "PATH",
    };

    private readonly Option<string> _webTools = new("--web-tools")
    {
        Description = $"ESP Web Tools from npm; by default {WebTools.PackageName} in this folder or in the tool",
        HelpName = "PATH",
    };

    private readonly Option<string> _projectUrl = new("--project-url")
    {
        Description = "Where the page's link to the manual leads",
        HelpName = "URL",
    };

    public SiteCommand()
        : base("site", "Build the install page, which flashes a board from a browser")
    {
        Add(_output);
        Add(_boards);
        Add(_runtimes);
        Add(_image);
        Add(_webTools);
        Add(_projectUrl);
        SetAction(Run);
    }

    private static string NameOf(BoardSource source) => Path.GetFileNameWithoutExtension(source.Name);

    /// <summary>Every host program and every protocol, on USB and on pins, that the board can take.</summary>
    private static IEnumerable<SiteChoice> ChoicesFor(BoardSource source)
    {
        IEnumerable<(HostProgram? Host, string? Protocol)> uses =
            [.. HostProgram.All.Select(host => (host, (string?)null)), .. ProtocolList.All().Select(row => ((HostProgram?)null, row.Name))];
        foreach (((HostProgram? host, string? protocol), bool isUsb) in uses.SelectMany(use => new[] { (use, true), (use, false) }))
        {
            ChosenBoard board;
            try
            {
                board = source.For(host, protocol, baud: null, isUsb);
            }
            catch (ToolException)
            {
                // The board file's own rules refuse the pair, as they do a graphic protocol on a character panel.
                continue;
            }

            if (host?.Objection(board.Wiring.Host) == null && board.Wiring.Host.IsUsb == isUsb)
            {
                yield return new SiteChoice(NameOf(source), host, board.Content, board.Wiring);
            }
        }
    }

    private static Dictionary<Chip, RuntimeFiles> RuntimesFor(IEnumerable<Chip> chips, string[] paths)
    {
        RuntimeFiles[] given = [.. paths.Select(RuntimeFiles.Open)];
        Dictionary<Chip, RuntimeFiles> runtimes = [];
        List<string> lacking = [];
        foreach (Chip chip in chips.Distinct())
        {
            if ((given.LastOrDefault(runtime => runtime.Chip == chip) ?? RuntimeFiles.Bundled(ChipRuntime.Of(chip))) is { } found)
            {
                runtimes[chip] = found;
            }
            else
            {
                lacking.Add(ChipRuntime.Lacking(chip));
            }
        }

        if (runtimes.Count == 0)
        {
            throw new ToolException(lacking[0]);
        }

        lacking.ForEach(advice => Messages.Warning($"some boards are left out, since {advice}"));
        return runtimes;
    }

    private static void CheckOutput(string folder)
    {
        string page = Path.Combine(folder, "index.html");
        if (File.Exists(page) && !File.Exists(Path.Combine(folder, CatalogFile)))
        {
            throw new ToolException($"{page} is not an install page, so it was left alone; choose another folder with --output");
        }
    }

    private void Run(ParseResult parsed)
    {
        string output = parsed.GetRequiredValue(_output);
        CheckOutput(output);

        // Most of what a board or a host has to warn of holds for each of its many choices.
        Messages.SkipRepeatedWarnings();
        IEnumerable<string> names = parsed.GetValue(_boards) is [_, ..] named ? named : ShippedBoards.Names;
        (BoardSource Source, Board Wiring)[] boards =
            [.. names.Select(BoardSource.Read).Select(source => (source, source.With(isUsb: false).Warned().Wiring))];
        if (boards.CountBy(board => NameOf(board.Source)).FirstOrDefault(name => name.Value > 1).Key is { } twice)
        {
            throw new ToolException($"two boards are named {twice}");
        }

        Dictionary<Chip, RuntimeFiles> runtimes = RuntimesFor(boards.Select(board => board.Wiring.Chip), parsed.GetValue(_runtimes) ?? []);
        FirmwareImage firmware = _image.Read(parsed);
        List<SiteChoice> choices = [];
        foreach ((BoardSource source, Board wiring) in boards.Where(board => runtimes.ContainsKey(board.Wiring.Chip)))
        {
            FlashImage.Check(runtimes[wiring.Chip], firmware, wiring);
            choices.AddRange(ChoicesFor(source));
        }

        Dictionary<string, byte[]> webTools = WebTools.Read(parsed.GetValue(_webTools));
        SiteFolder folder = new(output);
        JsonObject catalog = new Catalog(folder, firmware, choices).Build(runtimes.Values);
        catalog["project"] = parsed.GetValue(_projectUrl);
        if (Bundle.Find(Notices) is { } notices)
        {
            catalog["notices"] = folder.Add(File.ReadAllBytes(notices), "txt");
        }
        else
        {
            Messages.Warning($"there is no {Notices} in this folder, and whoever passes the runtime on owes its licence notices");
        }

        foreach ((string name, byte[] content) in webTools)
        {
            folder.Write($"esp-web-tools/{name}", content);
        }

        folder.WritePage();
        folder.Write(CatalogFile, Encoding.UTF8.GetBytes(Json.Write(catalog)));
        Console.WriteLine($"Built the install page in {output}, with {choices.Count} choices. Serve it over https, or from localhost:");
        Console.WriteLine($"python3 -m http.server --bind 127.0.0.1 --directory {Shell.Quote(output)}");
    }
}
