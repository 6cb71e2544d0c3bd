using NanoBackpack.Boards;
using NanoBackpack.Service;
using NanoBackpack.Simulator.Probing;

namespace NanoBackpack.Simulator.Service;

/// <summary>Does the work of <c>info</c>, <c>set</c>, <c>backup</c> and <c>restore</c> through a board's service channel.</summary>
/// <param name="link">The board's serial link.</param>
/// <param name="baud">The rate that the owner has named, if any.</param>
/// <param name="owner">Gets the warnings.</param>
public sealed class Caretaker(IProbeLink link, int? baud, IOwner owner)
{
    /// <summary>The second call is for a board that was reset by the opening of its port.</summary>
    public const int Calls = 2;

    // A board that cannot start with its new file takes two starts and a wait of 5 s.
    private const int CallsAfterRestart = 3;

    private const string Silent =
        "no board answers. Likely causes: TX and RX are not crossed, or the grounds not joined; this is the board's USB socket, "
        + "which is the host link only with --usb; its file says service = no; its firmware has no service channel; "
        + "its rate is an unusual one, which needs --baud";

    private readonly Knocker _knocker = new(link);

    public BoardInfo Info()
    {
        using ServiceClient client = Open();
        return client.ReadInfo();
    }

    public Backup Backup()
    {
        using ServiceClient client = Open();
        return new Backup(client.ReadInfo().Version, client.Read(Item.BoardFile), SettingsImage.Parse(client.Read(Item.Settings)));
    }

    /// <returns>What became of the board, in a sentence.</returns>
    public string Set(IReadOnlyList<KeyEdit> edits) => Apply(client =>
    {
        byte[] own = client.Read(Item.BoardFile);
        SettingsImage settings = SettingsImage.Parse(client.Read(Item.Settings));
        byte[] file = edits.Aggregate(own, (text, edit) => BoardEditor.With(text, edit.Section, edit.Key, edit.Value));

        // The latest act wins, even if it only repeats what the file said before a host saved something else.
        bool hasForgotten = false;
        foreach (KeyEdit edit in edits.Where(edit => edit.Section is "host" or "display"))
        {
            hasForgotten |= settings.Forget(edit.Key);
        }

        Board board = Judge("the board's file would not be valid", file).Board;
        if (edits.FirstOrDefault(edit => edit.Value == null && !IsKnown(edit)) is { } unknown)
        {
            throw new ToolException($"there is no key '{unknown.Key}' in [{unknown.Section}]");
        }

        (Item, byte[])[] items = hasForgotten ? [(Item.BoardFile, file), (Item.Settings, settings.ToFile())]
            : file.SequenceEqual(own) ? []
            : [(Item.BoardFile, file)];
        return new Change(BoardFile.Parse(own), board, settings.BaudOn(board), items);
    });

    /// <param name="backup">What the board is to have.</param>
    /// <param name="asDefaults">Also makes it what the rescue returns to.</param>
    /// <param name="ignoresWiring">Goes on even if the board's own file describes other hardware.</param>
    /// <returns>What became of the board, in a sentence.</returns>
    public string Restore(Backup backup, bool asDefaults, bool ignoresWiring)
    {
        BoardReader wanted = Judge("the backup's board file is not valid", backup.BoardFile);
        byte[] settings = backup.Settings.ToFile();
        (Item, byte[])[] items = [(Item.BoardFile, backup.BoardFile), (Item.Settings, settings)];
        (Item, byte[])[] defaults = asDefaults ? [(Item.DefaultBoardFile, backup.BoardFile), (Item.DefaultSettings, settings)] : [];
        return Apply(client =>
        {
            BoardReader own = new(client.Read(Item.BoardFile));
            return !ignoresWiring && WiringMatch.Conflict(own, wanted) is { } conflict
                ? throw new ToolException($"the backup is of another wiring: {conflict}. If the backup is right, add --force")
                : new Change(own.Board, wanted.Board, backup.Settings.BaudOn(wanted.Board), [.. items, .. defaults]);
        });
    }

    private static bool IsKnown(KeyEdit edit) => KeyList.KeysOf(BoardKeys.All(), edit.Section).Split(' ').Contains(edit.Key);

    // The board checks the file again, but only at its restart, and its owner should hear of a fault before that.
    private static BoardReader Judge(string verdict, byte[] file)
    {
        try
        {
            BoardReader reader = new(file);
            string? fault = reader.Board.ToleratedFault;
            return fault == null ? reader : throw new ToolException($"{verdict}: {fault}");
        }
        catch (BoardFileException error)
        {
            throw new ToolException($"{verdict}: {error.Message}");
        }
    }

    private ServiceClient Open()
    {
        ServiceClient client = _knocker.Open(baud, Calls)
            ?? (baud is int named ? _knocker.OpenAt(named) : null)
            ?? throw new ToolException(Silent);
        if (baud != null && baud != client.Baud)
        {
            owner.Warn($"the board is at {client.Baud} baud, not {baud}");
        }

        return client;
    }

    private string Apply(Func<ServiceClient, Change> plan)
    {
        Change change;
        using (ServiceClient client = Open())
        {
            change = plan(client);
            if (change.Items.Length == 0)
            {
                return "The board already has these values.";
            }

            foreach (string doubt in change.Doubts(client.Baud))
            {
                owner.Warn(doubt);
            }

            if (change.CutOff == null)
            {
                Send(client, change);
            }
        }

        if (change.CutOff == null)
        {
            return Verify(change);
        }

        // The channel would close by itself while the owner thinks.
        if (!owner.Confirm(change.CutOff))
        {
            throw new ToolException("nothing has changed");
        }

        using (ServiceClient client = Open())
        {
            Send(client, change);
        }

        return "The board has taken the change, and is restarting.";
    }

    private void Send(ServiceClient client, Change change)
    {
        client.NeedsButton += () => owner.Prompt("The board is locked or read-only. Press its BOOT button within 30 s to allow this.");
        foreach ((Item item, byte[] content) in change.Items)
        {
            client.Write(item, content);
        }

        client.Commit();
    }

    private string Verify(Change change)
    {
        using ServiceClient client = _knocker.Open(change.Baud, CallsAfterRestart)
            ?? throw new ToolException("the board took the change, but has not answered since its restart; ask it again with info");
        BoardInfo info = client.ReadInfo();
        return info.RefusedUpdate == null && client.Read(Item.BoardFile).SequenceEqual(change.Items[0].Content)
            ? $"The board has restarted: {info.Link}."
            : throw new ToolException($"the board has gone back to what it had: {info.RefusedUpdate ?? "it could not store the change"}");
    }
}
