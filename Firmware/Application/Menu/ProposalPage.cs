namespace NanoBackpack.Menu
{
    /// <summary>Offers the protocol and rate that "Find my host" has heard.</summary>
    internal sealed class ProposalPage : ListPage
    {
        private readonly string _protocol;
        private readonly int _baud;
        private readonly bool _isInUse;

        public ProposalPage(OwnerMenu menu, string protocol, int baud, int baudInUse)
            : base(menu)
        {
            _protocol = protocol;
            _baud = baud;
            _isInUse = baud == baudInUse && protocol == menu.Services.Board.Host.Protocol;
            Count = 1;
        }

        public override string[] Compose()
        {
            string rate = _baud < 1000 ? _baud.ToString() : (_baud / 1000).ToString() + "," + (_baud % 1000).ToString("D3");
            return IsAtWayOut
                ? Entry("Find my host", "Cancel")
                : new string[] { Menu.Squeeze(_protocol), _isInUse ? rate + ", as set" : "at " + rate + "?" };
        }

        protected override void Choose() => Menu.Show(_isInUse ? Menu.Main : SavePage.ForHost(Menu, _protocol, _baud.ToString()));
    }
}
