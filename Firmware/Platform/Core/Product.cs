namespace NanoBackpack.Core
{
    public static class Product
    {
        public const string Name = "nanoBackpack";

        /// <summary>The version of the firmware and of the desktop tool. Directory.Build.props reads it from this line.</summary>
        public const string Version = "1.0.0";
    }
}
