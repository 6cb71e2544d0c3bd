using NanoBackpack.Core;

namespace NanoBackpack.Menu
{
    /// <summary>The version, the lock, and the lines of the <see cref="StatusReport"/>, two at a time.</summary>
    internal sealed class StatusPage : ListPage
    {
        public StatusPage(OwnerMenu menu)
            : base(menu)
        {
            Count = 1 + ((StatusReport.Lines(menu.Services, menu.Links).Length + 1) / 2);
        }

        public override string[] Compose()
        {
            if (IsAtWayOut)
            {
                return Entry("Status", "Back");
            }

            if (Index == 0)
            {
                return new string[] { "version " + Product.Version, Menu.Ban ?? "not locked" };
            }

            string[] lines = StatusReport.Lines(Menu.Services, Menu.Links);
            int first = 2 * (Index - 1);
            return new string[] { Menu.Squeeze(lines[first]), first + 1 < lines.Length ? Menu.Squeeze(lines[first + 1]) : " " };
        }

        protected override void Choose() => Menu.Show(Menu.Main);
    }
}
