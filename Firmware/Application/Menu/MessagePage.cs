namespace NanoBackpack.Menu
{
    /// <summary>Two lines that stay until the owner does anything.</summary>
    internal sealed class MessagePage : MenuPage
    {
        private readonly string[] _lines;

        public MessagePage(OwnerMenu menu, string first, string second)
            : base(menu)
        {
            _lines = new string[] { first, second };
        }

        public override bool TakesHelp => true;

        public override string[] Compose() => _lines;
    }
}
