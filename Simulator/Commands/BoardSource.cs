using NanoBackpack.Boards;
using NanoBackpack.Simulator.Boards;
using NanoBackpack.Simulator.Hosts;

namespace NanoBackpack.Simulator.Commands;

/// <summary>A board file as it was named. It is judged only with the command line's overrides in it.</summary>
internal sealed record BoardSource(string Name, byte[] Content)
{
    public static BoardSource Read(string nameOrPath) => new(nameOrPath, ShippedBoards.Read(nameOrPath) ?? ReadFile(nameOrPath));

    /// <summary>The board with the protocol and the rate that are given, or else those that the host expects.</summary>
    public ChosenBoard For(HostProgram? host, string? protocol, string? baud, bool isUsb)
    {
        protocol ??= host?.UsualProtocol;
        int? usualBaud = (host?.DriverFor(protocol!) ?? host?.DriverFor(host.UsualProtocol))?.UsualBaud;
        return With(isUsb, ("protocol", protocol), ("baud", baud ?? (usualBaud == null ? null : $"{usualBaud}")));
    }

    /// <summary>The board with keys of its [host] section replaced, each by the option of the same name if given.</summary>
    public ChosenBoard With(bool isUsb, params (string Key, string? Value)[] options)
    {
        List<(string Key, string Value, string Option)> edits = isUsb ? [("port", "usb", "--usb")] : [];
        foreach ((string key, string? value) in options)
        {
            if (value == null)
            {
                continue;
            }

            // Anything else could start a comment or a new line of the file.
            if (value.Length == 0 || !value.All(letter => char.IsAsciiLetterOrDigit(letter) || "-_,.".Contains(letter)))
            {
                throw new ToolException($"--{key}: '{value}' is not a valid {key}");
            }

            edits.Add((key, value, $"--{key} {value}"));
        }

        try
        {
            byte[] content = edits.Aggregate(Content, (file, edit) => BoardEditor.With(file, "host", edit.Key, edit.Value));
            Board wiring = BoardFile.Parse(content);
            return wiring.ToleratedFault == null
                ? new ChosenBoard(Name, content, wiring)
                : throw new ToolException($"{Name}: {wiring.ToleratedFault}");
        }
        catch (BoardFileException error)
        {
            throw new ToolException(error.Message == OwnFault()
                ? $"{Name}: {error.Message}"
                : $"{Name} with {string.Join(' ', edits.Select(edit => edit.Option))}: {error.Message.Split(": ", 2)[^1]}");
        }
    }

    private static byte[] ReadFile(string path)
    {
        if (path != UserFiles.Standard && !Path.Exists(path))
        {
            throw new ToolException(
                $"'{path}' is neither a file nor a built-in board ({string.Join(", ", ShippedBoards.Names)})");
        }

        // One byte over the limit is enough for the parser to refuse the file.
        return UserFiles.Read(path, IniReader.MaxBytes + 1);
    }

    /// <summary>Why the file is refused even without overrides, or null.</summary>
    private string? OwnFault()
    {
        try
        {
            BoardFile.Parse(Content);
            return null;
        }
        catch (BoardFileException error)
        {
            return error.Message;
        }
    }
}
