namespace NanoBackpack.Menu
{
    /// <summary>Text that stays until the owner does anything.</summary>
    internal sealed class MessagePage : MenuPage
    {
        private readonly string[] _lines;

        public MessagePage(OwnerMenu menu, params string[] lines)
            : base(menu)
        {
            _lines = lines;
        }

        public override bool TakesHelp => true;

        public override string[] Compose() => _lines;
    }
}
