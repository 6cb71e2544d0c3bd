using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Core
{
    // The half that only the desktop has.
    public static partial class Reason
    {
        static partial void Give(string words, int first, int second, int third) => Reasons.Give(words, first, second, third);

        static partial void GiveRange(string subject, int value, int lowest, int highest) => Reasons.GiveRange(subject, value, lowest, highest);
    }
}
