namespace NanoBackpack.Simulator.Tests.Heap;

/// <summary>
/// The objects of the runtime and of the device libraries. The simulator's classes have other fields than the real ones, so
/// these sizes were read from the heap of an emulated ESP32.
/// </summary>
internal static class LibraryObjects
{
    /// <summary>Two threads, the frame of Main, the event dispatcher, the culture, and the exception kept for a full heap.</summary>
    public const int Runtime = 1500;

    /// <summary>What the libraries' static constructors make, with their lists of open pins and ports still empty.</summary>
    public const int Statics = 2172;

    private const int Lock = 12;
    private const int Finalizer = 24;
    private const int OneByteBuffer = 24;
    private const int ListEntry = 12;

    // Each is the object itself, and then what it holds.
    private static readonly Dictionary<string, int> Sizes = new()
    {
        ["GpioController"] = 36,

        // A pin also has its last value, a struct of 24 bytes, and the controller's record of it, 72.
        ["GpioPin"] = 96 + Lock + Finalizer + 24 + 72 + (2 * ListEntry),
        ["PwmChannel"] = 96,
        ["AdcController"] = 36 + Lock,
        ["AdcChannel"] = 60 + Lock + Finalizer,

        // The last figure of these two is their connection settings.
        ["SpiDevice"] = 72 + Lock + Finalizer + OneByteBuffer + 108,
        ["I2cDevice"] = 60 + Lock + Finalizer + OneByteBuffer + 48,
        ["I2cSlaveDevice"] = 72 + Lock + Finalizer + OneByteBuffer,

        // A port also has two strings and a stream. Its receive buffer is in native memory.
        ["SerialPort"] = 240 + Lock + Finalizer + 48,

        // The emulator has no pulse counter, so this one is counted from the library's source: seven fields.
        ["GpioPulseCounter"] = 96 + Lock + Finalizer,
    };

    /// <summary>The bytes of one such object with all that it holds, or null if the type is not a device library's.</summary>
    public static int? BytesOf(Type type) => Sizes.TryGetValue(type.Name, out int bytes) ? bytes : null;
}
