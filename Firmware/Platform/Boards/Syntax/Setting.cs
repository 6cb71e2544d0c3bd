namespace NanoBackpack.Boards
{
    /// <summary>One "key = value" line of a board file.</summary>
    internal sealed class Setting
    {
        public readonly string Key;
        public readonly string Value;
        public readonly int Line;
        public readonly bool HasNumbersAsComment;

        /// <summary>Stays false if the key means nothing for this panel.</summary>
        public bool IsRead;

        public Setting(IniReader ini)
        {
            Key = ini.Key;
            Value = ini.Value;
            Line = ini.Line;
            HasNumbersAsComment = ini.HasNumbersAsComment;
        }
    }
}
