using System.Text;

namespace NanoBackpack.Simulator.Tests.Protocols.Vt100;

/// <summary>Random sequences that are mostly valid, which random bytes seldom are.</summary>
internal static class Vt100Noise
{
    private static readonly string[] Numbers = ["", "", "0", "1", "2", "3", "4", "5", "6", "7", "18", "20", "33", "44", "?7", "?25", "32766"];
    private static readonly string[] Others = ["\r", "\n", "\b", "\t", "\eM", "\eE", "\e7", "\e8", "\eH", "\e(0", "\e(B", "é─~", "\e]0;x\a"];

    public static byte[] Make(Random random, int length)
    {
        StringBuilder text = new();
        while (text.Length < length)
        {
            string Number() => Numbers[random.Next(Numbers.Length)];
            text.Append(random.Next(3) switch
            {
                0 => $"\e[{Number()}{(random.Next(3) == 0 ? ";" + Number() : "")}{random.GetItems<char>("ABCDEFGHHJKLMPSTX@bcdghlmmmnrstu", 1)[0]}",
                1 => Others[random.Next(Others.Length)],
                _ => new string(random.GetItems<char>("qxlk Hello", random.Next(20))),
            });
        }

        return Encoding.UTF8.GetBytes(text.ToString());
    }
}
