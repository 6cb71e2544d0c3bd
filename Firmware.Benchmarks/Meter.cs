using System;

namespace NanoBackpack.Benchmarks
{
    /// <summary>
    /// Cuts the run into spans, and tells the script "run" which is which. The script has callgrind write its count out
    /// whenever a GUID is made, which nothing else here does.
    /// </summary>
    internal sealed class Meter
    {
        private int _spans;

        /// <summary>Ends a span, and starts the next.</summary>
        /// <returns>The number of the one that has ended, from 1.</returns>
        public int Mark()
        {
            Guid.NewGuid();
            return ++_spans;
        }

        /// <summary>Prints one record for the script.</summary>
        public static void Report(string kind, string name, params long[] numbers)
        {
            string line = "@|" + kind + "|" + name;
            foreach (long number in numbers)
            {
                line += "|" + number.ToString();
            }

            Console.WriteLine(line);
        }
    }
}
