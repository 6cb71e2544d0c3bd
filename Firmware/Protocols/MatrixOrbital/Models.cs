using NanoBackpack.Boards;

namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>The character modules that lcd4linux or LCDd know, and the type that each replies with.</summary>
    public static class Models
    {
        public const string Advice = "use a model's name, like LK204-25, or a number from 1 to 255";

        private const int HexDigits = 2;

        // The list is one string, which takes no heap. Where the two hosts differ it follows lcd4linux, which exits on a mismatch.
        private const string Types =
            " lcd0821=01 lcd2021=03 lcd1641=04 lcd2041=05 lcd4021=06 lcd4041=07 lk202-25=08 lk204-25=09 lk404-55=0A" +
            " vfd2021=0B vfd2041=0C vfd4021=0D vk202-25=0E vk204-25=0F ok162-12=10 ok202-25=11 ok204-25=12" +
            " lk204-7t-1u=2B lk204-7t-1u-usb=2C lk404-at=31 vfd1621=32 lk162b-7t=32 lk402-12=33 lk162-12=34 lk204-25pc=35" +
            " lk202-24-usb=36 vk202-24-usb=37 lk204-24-usb=38 vk204-24-usb=39 pk162-12=3A vk162-12=3B lk162-4t=3C" +
            " pk202-25=3D lk162-4t-usb=3E lk162b-7t-usb=3F pk202-24-usb=42 lk082-12=48 vk402-12=49 lk402-25=4B pk204-25=4D" +
            " lk202-25-usb=55 vk202-25-usb=56 lk204-25-usb=57 vk204-25-usb=58 lk162-12-tc=5B lk404-25=73";

        /// <summary>Finds a model by its name or its type.</summary>
        public static ModuleModel Find(string name)
        {
            int at = name.IndexOf(' ') < 0 ? Types.IndexOf(" " + name + "=") : -1;
            int type = at < 0 ? Numbers.Parse(name) : Numbers.Parse(Types.Substring(at + name.Length + 2, HexDigits).ToLower(), 16);
            return type is < 1 or > byte.MaxValue ? null : new ModuleModel(type, SizeOf(at < 0 ? NameOf(type) : name));
        }

        /// <returns>The name in lower case; null unless just one model has this type.</returns>
        public static string NameOf(int type)
        {
            string value = "=" + type.ToString("X2");
            int at = Types.IndexOf(value);
            if (at < 0 || Types.Substring(at + 1).IndexOf(value) >= 0)
            {
                return null;
            }

            string head = Types.Substring(0, at);
            return head.Substring(head.LastIndexOf(' ') + 1);
        }

        // The first digits of a name are its columns and rows: an LK204 is 20x4, and an LCD0821 is 8x2.
        private static string SizeOf(string name)
        {
            if (name == null)
            {
                return null;
            }

            int at = Numbers.IsDecimal(name[2]) ? 2 : 3;
            return Numbers.Parse(name.Substring(at, 2), 10) + "x" + name.Substring(at + 2, 1);
        }
    }
}
