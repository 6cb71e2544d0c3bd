using System.Text;

namespace NanoBackpack.Simulator.Tests.Protocols.Vt100;

/// <summary>Long outputs of the kinds that people send to a terminal, and of those that are hardest for it.</summary>
internal static class Vt100Files
{
    /// <summary>Every file ends with a line of this.</summary>
    public const string LastLine = "The end";

    private const string Letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

    public static byte[] Make(string kind, int columns, int length)
    {
        Random random = new(3);
        List<byte> file = [];
        for (int line = 0; file.Count < length; line++)
        {
            file.AddRange(Encoding.UTF8.GetBytes(Line(kind, line, columns, random) + (kind.StartsWith("raw ", StringComparison.Ordinal) ? "\n" : "\r\n")));
        }

        return [.. file, .. Encoding.UTF8.GetBytes($"\r\n\e[m{LastLine}")];
    }

    private static string Line(string kind, int line, int columns, Random random)
    {
        string Of(string letters, int length) => new(random.GetItems<char>(letters, length));
        string Words(int length) => Of("etaoin shrdlu cmfwyp", length);
        string Name() => Of("etaoinshrdlu", random.Next(3, 15));
        string Several(int count, string between, Func<string> next) => string.Join(between, Enumerable.Range(0, count).Select(_ => next()));
        string Colour() => Of("123456", 1);

        // A raw file comes through a port that adds no carriage returns.
        return kind.Replace("raw ", "") switch
        {
            "empty" => "",
            "yes" => "y",
            "seq" => $"{line}",
            "short" => Words(random.Next(9)),
            "gaps" => line % 40 == 0 ? Words(70) : "",
            "prose" => Words(random.Next(4) == 0 ? 0 : random.Next(80)),
            "full" => Of(Letters, columns),
            "table" => Several(5, "\t", () => Of("0123456789", 1)),
            "wide table" => Several(5, "\t", () => $"{random.Next(1000)}"),
            "source" => new string('\t', random.Next(5)) + Of(@"}\~;(x", random.Next(12)),
            "tildes" => Of(@"~\", 30),
            "accents" => Of("eéèaà ç", random.Next(6)),
            "russian" => Of("оеаинтсрвлкмдпуяыьгзб    ", random.Next(70)),
            "russian words" => Of("оеаинтсрвлкмдпуяыьгзб", random.Next(3, 13)),
            "french words" => Of("eéèaàçrstnilou", random.Next(5, 16)),
            "chinese" => string.Concat(Enumerable.Range(0, random.Next(30)).Select(_ => (char)random.Next(0x4E00, 0x9FFF))),
            "tree" => $"{Several(random.Next(4), "", () => "│\u00A0\u00A0 ")}├── {Name()}",
            "bold" => "\e[1m" + Of(Letters, columns),
            "green" => "\e[32m" + Of(Letters, columns),
            "green seq" => $"{(line == 0 ? "\e[32m" : "")}{line}",
            "boot" => $"[\e[0;32m  OK  \e[0m] Started \e[0;1;39m{Name()}.service\e[0m - {Words(20)} Küche.",
            "log" => $"\e[2m12:00:{line % 60:D2}\e[0m \e[1;3{Colour()}mINFO\e[0m \e[36m{Name()}\e[0m: {Words(20)}",
            "ls" => Several(columns / 12, "  ", () => $"\e[01;3{Colour()}m{Name()}\e[0m"),
            "ls -1" => $"\e[01;3{Colour()}m{Name()}\e[0m",
            "git log" => $"\e[31m|\e[m * \e[33m{Of("0123456789abcdef", 7)}\e[m {Words(random.Next(10, 40))}",
            "git diff" => $"\e[32m+\e[m\e[32m{Words(random.Next(50))}\e[m",
            "grep" => $"\e[32m\e[K{line}\e[m\e[K\e[36m\e[K:\e[m\e[K{Words(15)}\e[01;31m\e[K{Name()}\e[m\e[K{Words(15)}",
            _ => throw new ArgumentException(kind),
        };
    }
}
