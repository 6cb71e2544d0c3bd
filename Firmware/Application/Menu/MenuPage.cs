namespace NanoBackpack.Menu
{
    /// <summary>One screen of the menu.</summary>
    internal abstract class MenuPage
    {
        protected readonly OwnerMenu Menu;

        protected MenuPage(OwnerMenu menu)
        {
            Menu = menu;
        }

        /// <summary>Whether the usual hint and buttons apply.</summary>
        public virtual bool TakesHelp => false;

        /// <inheritdoc cref="MenuControls.IgnoresPlace"/>
        public virtual bool IgnoresPlace => false;

        /// <summary>The text, usually two lines of at most 16 characters. A page may also change the levels of the menu's view.</summary>
        public abstract string[] Compose();

        /// <summary>Unless a page has a use for it, a gesture goes back to the main list.</summary>
        public virtual void Act(Gesture gesture) => Menu.Show(Menu.Main);

        public virtual void Poll(long now)
        {
        }

        /// <summary>Called as the page gives way to another, or the menu closes.</summary>
        public virtual void Leave()
        {
        }
    }
}
