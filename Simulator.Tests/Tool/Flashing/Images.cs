using System.Text;
using NanoBackpack.Simulator.Imaging;

namespace NanoBackpack.Simulator.Tests.Tool.Flashing;

/// <summary>Makes assemblies with a name, references and a native checksum, laid out as nanoCLR_Types.h says.</summary>
internal static class Images
{
    public const int HeaderLength = 124;

    private const ushort CoreLibraryName = 0xFCD2;
    private const string TextAssembly = "Firmware.ImageText";

    private static readonly byte[] Libraries =
    [
        .. Assembly("mscorlib", 0x1549C856),
        .. Assembly("System.Device.Gpio", 0x097E7BC5, "mscorlib"),
        .. Assembly("System.Device.I2c.Slave", 0x4238164B, "mscorlib"),
    ];

    /// <summary>As the first release was.</summary>
    public static byte[] FirmwareWithNoRoom { get; } = [.. Libraries, .. Assembly("Firmware", 0, "mscorlib", "System.Device.Gpio")];

    public static byte[] Firmware { get; } =
    [
        .. Libraries,
        .. Assembly(TextAssembly, 0, ["mscorlib"], ImageText.Read()),
        .. Assembly("Firmware", 0, "mscorlib", "System.Device.Gpio", TextAssembly),
    ];

    public static byte[] Assembly(string name, uint nativeChecksum, params string[] needs) => Assembly(name, nativeChecksum, needs, null);

    /// <summary>What the firmware would read from a deployed copy of <see cref="Firmware"/>, which the runtime must accept.</summary>
    public static CarriedText TextIn(ReadOnlySpan<byte> deployment)
    {
        byte[] assembly = deployment[Libraries.Length..].ToArray();
        byte[] header = assembly[..HeaderLength];
        Array.Clear(header, 8, 4);
        CollectionAssert.AreEqual(Crc(header), assembly[8..12]);
        CollectionAssert.AreEqual(Crc(assembly[HeaderLength..BitConverter.ToInt32(header, 100)]), assembly[12..16]);

        ReadOnlySpan<byte> literal = deployment[Firmware.AsSpan().IndexOf("~~~~~~~~"u8)..];
        string text = Encoding.UTF8.GetString(literal[..literal.IndexOf((byte)0)]);
        const int BodyAt = ImageText.StampLength + ImageText.DigestLength;
        return new CarriedText(text[..BodyAt], text[BodyAt..]);
    }

    private static byte[] Assembly(string name, uint nativeChecksum, string[] needs, string literal)
    {
        List<byte> strings = [0];
        byte[] Number(string text)
        {
            if (text == "mscorlib")
            {
                return BitConverter.GetBytes(CoreLibraryName);
            }

            byte[] number = BitConverter.GetBytes((ushort)strings.Count);
            strings.AddRange(Encoding.ASCII.GetBytes(text + '\0'));
            return number;
        }

        byte[] ownName = Number(name);
        byte[] references = [.. needs.SelectMany(need => Number(need).Concat(new byte[10]))];
        if (literal != null)
        {
            Number(literal);
        }

        byte[] body = [.. references, .. strings, .. new byte[-strings.Count & 3]];

        // The references are table 0 and the strings table 11. The others are empty.
        IEnumerable<byte> starts = Enumerable.Range(0, 16)
            .SelectMany(table => BitConverter.GetBytes(HeaderLength + (table == 0 ? 0 : table <= 11 ? references.Length : body.Length)));
        byte[] header =
        [
            .. "NFMRK1\0\0"u8, .. new byte[4], .. Crc(body), .. new byte[4], .. BitConverter.GetBytes(nativeChecksum), .. new byte[4],
            1, 0, 2, 0, 3, 0, 4, 0, .. ownName, 1, 0, .. starts, .. new byte[20],
        ];
        Crc(header).CopyTo(header, 8);
        return [.. header, .. body];
    }

    /// <summary>The runtime's SUPPORT_ComputeCRC, as a long division.</summary>
    public static byte[] Crc(byte[] bytes)
    {
        ulong remainder = 0;
        foreach (byte value in bytes.Concat(new byte[4]))
        {
            remainder = (remainder << 8) | value;
            for (int bit = 7; bit >= 0; bit--)
            {
                remainder ^= (remainder >> (32 + bit)) * (0x1_04C1_1DB7UL << bit);
            }
        }

        return BitConverter.GetBytes((uint)remainder);
    }
}
