using System;

namespace NanoBackpack.Boards
{
    /// <summary>Reads and checks a part's own keys, and adds what they say to the board.</summary>
    public delegate void KeyReader(Sections file, PinReader pins, Board board);

    /// <summary>What a protocol, a panel or a link declares about itself. The application lists the rows.</summary>
    public abstract class Row
    {
        /// <summary>As a board file spells it.</summary>
        public readonly string Name;

        /// <summary>Its own keys, as a <see cref="KeyList"/>.</summary>
        public string Keys = "";

        protected Row(string name)
        {
            Name = name;
        }

        /// <summary>The names, with spaces between them.</summary>
        public static string NamesOf(Row[] rows)
        {
            string names = rows[0].Name;
            for (int index = 1; index < rows.Length; index++)
            {
                names += " " + rows[index].Name;
            }

            return names;
        }

        /// <summary>The keys of them all, as a <see cref="KeyList"/>.</summary>
        public static string KeysOf(Row[] rows)
        {
            string keys = "";
            foreach (Row row in rows)
            {
                keys += row.Keys;
            }

            return keys;
        }

        public static Row Find(Row[] rows, string name)
        {
            foreach (Row row in rows)
            {
                if (row.Name == name)
                {
                    return row;
                }
            }

            throw new ArgumentException(name + " is not one of " + NamesOf(rows));
        }
    }
}
