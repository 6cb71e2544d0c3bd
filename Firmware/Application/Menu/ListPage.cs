namespace NanoBackpack.Menu
{
    /// <summary>Shows one entry of a list at a time. After the last comes a way out, since BOOT alone has no Back.</summary>
    internal abstract class ListPage : MenuPage
    {
        protected int Count;
        protected int Index;

        protected ListPage(OwnerMenu menu)
            : base(menu)
        {
        }

        public override bool TakesHelp => true;

        protected bool IsAtWayOut => Index == Count;

        public override void Act(Gesture gesture)
        {
            if (gesture == Gesture.Back || (gesture == Gesture.Choose && IsAtWayOut))
            {
                Menu.Show(this == Menu.Main ? null : Menu.Main);
            }
            else if (gesture == Gesture.Choose)
            {
                Choose();
            }
            else
            {
                Index = (Index + (gesture is Gesture.Next or Gesture.Down ? 1 : Count)) % (Count + 1);
                Menu.Redraw();
            }
        }

        /// <summary>Acts on the entry at <see cref="Index"/>.</summary>
        protected abstract void Choose();

        /// <summary>A title with the entry's place in the list, and a second line.</summary>
        protected string[] Entry(string title, string value) =>
            new string[] { Menu.Spread(title, (Index + 1).ToString() + "/" + (Count + 1).ToString()), Menu.Squeeze(value) };
    }
}
