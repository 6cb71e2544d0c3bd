using System.Diagnostics;

// Where all layers are compiled as one, the ConditionalAttribute of Protocols hides the library's.
#pragma warning disable CS0436

namespace NanoBackpack.Core
{
    /// <summary>
    /// Tells the simulator's trace why input is being refused. The last reason given stands. A board's build leaves out each
    /// call together with its arguments, and the simulator's clock does not count them.
    /// </summary>
    public static partial class Reason
    {
        /// <summary>The compilation symbol that keeps the calls. Simulator.Firmware defines it.</summary>
        public const string Symbol = "TRACE_REASONS";

        /// <summary>In the words, {0}, {1} and {2} stand for the numbers, and {3} for the last command's name.</summary>
        [Conditional(Symbol)]
        public static void Is(string words, int first = 0, int second = 0, int third = 0) => Give(words, first, second, third);

        /// <inheritdoc cref="Is"/>
        [Conditional(Symbol)]
        public static void If(bool applies, string words, int first = 0, int second = 0, int third = 0)
        {
            if (applies)
            {
                Give(words, first, second, third);
            }
        }

        /// <summary>With no subject, the value has the name that the handler's <c>[Checks]</c> gives it.</summary>
        [Conditional(Symbol)]
        public static void IfOutside(string subject, int value, int lowest, int highest) => GiveRange(subject, value, lowest, highest);

        static partial void Give(string words, int first, int second, int third);

        static partial void GiveRange(string subject, int value, int lowest, int highest);
    }
}
