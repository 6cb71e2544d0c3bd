using System.Collections;
using System.Text;
using NanoBackpack.Core;
using NanoBackpack.Simulator.Boards;
using NanoBackpack.Simulator.Chips;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Tests.Heap;

namespace NanoBackpack.Simulator.Tests;

/// <summary>
/// A powered-up board with a host attached: bytes in; screen, pins and replies out. Whatever runs the board fails the
/// test on any violation.
/// </summary>
internal sealed class Bench
{
    // Outlasts any debouncing, and is too short for a key to repeat.
    private const int KeyMilliseconds = 100;

    /// <param name="board">The name of a shipped board, or the text of a board file.</param>
    /// <param name="protocol">Overrides the file's protocol.</param>
    /// <param name="baud">Overrides the file's baud rate.</param>
    /// <param name="edits">Changes to the file, as "display.size = 16x2". With no value the key is removed.</param>
    /// <param name="beforePowerUp">Prepares the flash, the panel or the inputs.</param>
    /// <param name="cpu">Nanoseconds for each counted instruction. See <see cref="TimingTestAttribute"/> for the default.</param>
    public Bench(
        string board = "devkitc-st7032",
        string protocol = null,
        int? baud = null,
        string[] edits = null,
        Action<VirtualBoard> beforePowerUp = null,
        int? cpu = null)
    {
        Board = new VirtualBoard(BoardFile(board, edits ?? []), protocol, baud);
        Machine.Cpu.Nanoseconds = cpu ?? TimingTestAttribute.Nanoseconds;
        beforePowerUp?.Invoke(Board);
        Run(Board.PowerUp);
    }

    public VirtualBoard Board { get; }

    public Esp32Machine Machine => Board.Machine;

    public BoardInputs Inputs => Board.Inputs;

    public Counters Counters => Board.Backpack.Counters;

    public CharacterPanel Characters => (CharacterPanel)Board.Panel;

    public ColourPanel Colour => (ColourPanel)Board.Panel;

    /// <summary>What the firmware would hold in an ESP32's heap at this moment.</summary>
    public HeapCount Heap => new(Board);

    /// <summary>The rows of a character panel, as seen on the glass.</summary>
    public string[] Text => NanoBackpack.Simulator.Views.BoardState.TextOf(Board);

    /// <summary>
    /// The host's baud rate. Until it is set the host always matches the board, which no real one does: set it in any test of a
    /// command that changes the rate.
    /// </summary>
    public int HostBaud
    {
        get => Machine.Serial.HostBaud ?? Board.Baud;
        set => Machine.Serial.HostBaud = value;
    }

    /// <summary>Joins numbers, characters, Latin-1 strings and collections of these into bytes.</summary>
    public static byte[] Bytes(params object[] parts) => [.. parts.SelectMany(BytesOf)];

    public static byte[] Hex(string spacedDigits) => Convert.FromHexString(spacedDigits.Replace(" ", ""));

    /// <summary>A board file with edits, both given as to the constructor.</summary>
    public static byte[] BoardFile(string board, string[] edits) => edits.Aggregate(
        board.Contains('[')
            ? Encoding.UTF8.GetBytes(board)
            : ShippedBoards.Read(board) ?? throw new ArgumentException($"There is no board named {board}."),
        Edited);

    public Pin Pin(int gpio) => Machine.Pins[gpio];

    /// <summary>Sends, and runs until it is drawn and answered, but not on through time-outs or a pending save.</summary>
    public void Send(params object[] parts)
    {
        Board.Send(Bytes(parts));
        Run(Board.RunUntilCaughtUp);
    }

    /// <summary>Sends, and returns the reply to that alone.</summary>
    public byte[] Ask(params object[] parts)
    {
        TakeReply();
        Send(parts);
        return TakeReply();
    }

    public byte[] TakeReply() => Board.TakeReply();

    /// <summary>Writes as the I2C host, like <see cref="Send"/>. Returns whether the 7-bit address was acknowledged.</summary>
    public bool I2cWrite(int address, params object[] parts)
    {
        bool isAcknowledged = Board.SendI2c(address, Bytes(parts));
        Run(Board.RunUntilCaughtUp);
        return isAcknowledged;
    }

    /// <summary>Reads as the I2C host. Null if the 7-bit address is not acknowledged.</summary>
    public byte[] I2cRead(int address, int count) => Machine.I2cHost.Read(address, count);

    public void Wait(double milliseconds) => Run(() => Board.RunFor(Microseconds(milliseconds)));

    /// <summary>
    /// Has a hand or a host act that long from now, on time whatever the firmware is doing; <see cref="Wait"/> ends only
    /// with a pass. The action must not run the board: use <see cref="Inputs"/>, <c>Board.Send</c> or <c>Board.SendI2c</c>.
    /// </summary>
    public void After(double milliseconds, Action act) => Machine.Clock.At(Board.Now + Microseconds(milliseconds), act);

    /// <summary>Runs until nothing is left to draw, answer, time out or save.</summary>
    public void Settle() => Run(Board.Settle);

    /// <summary>Cuts the power at once, with no chance to save.</summary>
    public void PowerCycle() => Run(Board.PowerCycle);

    /// <summary>Lets any save finish, then cycles the power.</summary>
    public void Restart()
    {
        Settle();
        PowerCycle();
    }

    public void PressKey(int key, int milliseconds = KeyMilliseconds) =>
        Hold(down => Inputs.SetKey(key, down), milliseconds);

    public void PressBoot(int milliseconds = KeyMilliseconds) => Hold(Inputs.SetBoot, milliseconds);

    /// <summary>Closes a switch for just that long, and runs until its release has been dealt with.</summary>
    public void Hold(Action<bool> set, int milliseconds)
    {
        set(true);
        After(milliseconds, () => set(false));
        Wait(milliseconds + KeyMilliseconds);
        Run(Board.RunUntilCaughtUp);
    }

    /// <summary>
    /// Compares the glass. A row may stand between bars, as "|Hello           |"; one that does not is padded with
    /// spaces. Rows that are left out must be blank.
    /// </summary>
    public void AssertScreen(params string[] rows)
    {
        string[] actual = [.. Text.Select(row => $"|{row}|")];
        string[] expected =
        [
            .. rows.Concat(Enumerable.Repeat("", Math.Max(0, actual.Length - rows.Length)))
                .Select(row => row is ['|', .., '|'] ? row : $"|{row.PadRight(actual[0].Length - 2)}|"),
        ];
        if (!expected.SequenceEqual(actual))
        {
            Assert.Fail($"\nExpected:\n{string.Join('\n', expected)}\nOn the glass:\n{string.Join('\n', actual)}");
        }
    }

    /// <summary>Compares all that the device has sent since the last look.</summary>
    public void AssertReply(params object[] parts) =>
        Assert.AreEqual(Convert.ToHexString(Bytes(parts)), Convert.ToHexString(TakeReply()), "The reply differs.");

    /// <summary>Fails, and lists the largest objects, if an ESP32 would now have less heap free than the floor.</summary>
    public void AssertHeapFloor(string situation = "now")
    {
        HeapCount heap = Heap;
        if (heap.Free < HeapCount.Floor)
        {
            Assert.Fail($"Only {heap.Free:N0} bytes of heap are free ({situation}). The largest objects:\n{heap.Largest()}");
        }
    }

    private static long Microseconds(double milliseconds) => (long)(milliseconds * VirtualClock.Millisecond);

    private static IEnumerable<byte> BytesOf(object part) => part switch
    {
        IEnumerable<byte> bytes => bytes,
        IEnumerable parts => parts.Cast<object>().SelectMany(BytesOf),
        _ => [Convert.ToByte(part, System.Globalization.CultureInfo.InvariantCulture)],
    };

    private static byte[] Edited(byte[] file, string edit) =>
        edit.Split('=', 2, StringSplitOptions.TrimEntries) is [string name, string value]
        && name.Split('.') is [string section, string key]
            ? BoardEditor.With(file, section, key, value.Length == 0 ? null : value)
            : throw new ArgumentException($"\"{edit}\" is not of the form \"section.key = value\".");

    private void Run(Action run)
    {
        run();
        if (Board.Violations.Count > 0)
        {
            Assert.Fail($"Violations:\n{string.Join('\n', Board.Violations)}");
        }
    }
}
