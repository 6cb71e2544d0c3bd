using System;

namespace NanoBackpack.Boards
{
    /// <summary>Searches a list of names that have spaces between them.</summary>
    public static class Names
    {
        // Beyond this many typing mistakes, a suggestion misleads more often than it helps.
        private const int MostEdits = 2;

        /// <summary>The name's place in the list, or -1.</summary>
        public static int IndexOf(string names, string name)
        {
            string[] list = names.Split(' ');
            for (int index = 0; index < list.Length; index++)
            {
                if (list[index] == name)
                {
                    return index;
                }
            }

            return -1;
        }

        /// <summary>Like <see cref="IndexOf"/>, but in one native call.</summary>
        public static bool Contain(string names, string name) =>
            name.IndexOf(' ') < 0 && (" " + names + " ").IndexOf(" " + name + " ") >= 0;

        /// <summary>The end of a message about a name that is not in the list: the likely one, or else all.</summary>
        public static string Advice(string names, string wrong)
        {
            string nearest = Nearest(Distinct(names), wrong);
            return nearest == null ? Choices(names) : "did you mean " + nearest + "?";
        }

        /// <summary>The end of a message that lists all the names.</summary>
        public static string Choices(string names)
        {
            string[] list = Distinct(names);
            string advice = "use " + list[0];
            for (int index = 1; index < list.Length; index++)
            {
                advice += (index < list.Length - 1 ? ", " : " or ") + list[index];
            }

            return advice;
        }

        public static string[] Distinct(string names)
        {
            string distinct = "";
            foreach (string name in names.Split(' '))
            {
                distinct += Contain(distinct, name) ? "" : " " + name;
            }

            return distinct.Trim().Split(' ');
        }

        private static string Nearest(string[] list, string wrong)
        {
            string nearest = null;
            int fewest = (wrong.Length > 2 * MostEdits ? MostEdits : 1) + 1;
            foreach (string name in list)
            {
                int longer = name.Length - wrong.Length;
                int edits = longer < fewest && -longer < fewest ? Edits(name.ToCharArray(), wrong.ToCharArray()) : fewest;
                if (edits < fewest)
                {
                    nearest = name;
                    fewest = edits;
                }
            }

            return nearest ?? OnlyOverlap(list, wrong);
        }

        // This finds baud for "baudrate" and i2c_sda for "sda".
        private static string OnlyOverlap(string[] list, string wrong)
        {
            string found = null;
            foreach (string name in list)
            {
                if (wrong.StartsWith(name) || name.StartsWith(wrong) || name.EndsWith("_" + wrong))
                {
                    if (found != null)
                    {
                        return null;
                    }

                    found = name;
                }
            }

            return found;
        }

        // This is the optimal string alignment distance: letters added, dropped, changed or swapped with a neighbour.
        private static int Edits(char[] from, char[] to)
        {
            int width = to.Length + 1;
            int[] row = new int[width];
            int[] above = new int[width];
            int[] twoAbove = new int[width];
            for (int j = 0; j < width; j++)
            {
                row[j] = j;
            }

            for (int i = 1; i <= from.Length; i++)
            {
                Array.Copy(above, 0, twoAbove, 0, width);
                Array.Copy(row, 0, above, 0, width);
                row[0] = i;
                for (int j = 1; j < width; j++)
                {
                    int changed = above[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
                    row[j] = Least(changed, Least(above[j], row[j - 1]) + 1);
                    if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                    {
                        row[j] = Least(row[j], twoAbove[j - 2] + 1);
                    }
                }
            }

            return row[to.Length];
        }

        private static int Least(int first, int second) => first < second ? first : second;
    }
}
