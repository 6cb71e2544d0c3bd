namespace NanoBackpack.Boards
{
    /// <summary>
    /// Searches a list of keys under their headers, such as "[host] rx tx [touch] pen". A header may come more than once.
    /// The list is one string because a constant string stays in flash, while an array takes heap.
    /// </summary>
    public static class KeyList
    {
        public static string[] SectionsOf(string list)
        {
            string sections = "";
            foreach (string group in list.Substring(1).Split('['))
            {
                sections += " " + group.Substring(0, group.IndexOf(']'));
            }

            return Names.Distinct(sections.Trim());
        }

        /// <summary>The keys of one section, with spaces between them. A key that several parts declare is repeated.</summary>
        public static string KeysOf(string list, string section)
        {
            string header = "[" + section + "]";
            string keys = "";
            for (int at = list.IndexOf(header); at >= 0; at = list.IndexOf(header, at))
            {
                at += header.Length;
                int end = list.IndexOf('[', at);
                keys += list.Substring(at, (end < 0 ? list.Length : end) - at).TrimEnd(' ');
            }

            return keys.Trim();
        }
    }
}
