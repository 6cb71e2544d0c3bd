namespace NanoBackpack.Simulator.Chips;

/// <summary>The display RAM of a character controller, and which part of it the glass shows.</summary>
/// <param name="visibleLength">How many cells of each line the glass has.</param>
/// <param name="flicker">Where changes of visible cells are counted.</param>
internal sealed class CharacterMemory(int visibleLength, Flicker flicker)
{
    public const int Addresses = 0x80;

    private const int Size = 80;
    private const int SecondLine = 0x40;
    private const byte Space = 0x20;

    private readonly byte[] _before = new byte[Addresses];
    private readonly long[] _flickersUntil = new long[Addresses];

    /// <summary>By address.</summary>
    public byte[] Codes { get; } = new byte[Addresses];

    public bool HasTwoLines { get; set; }

    /// <summary>How many cells the display has been shifted to the left.</summary>
    public int Shift { get; set => field = (value + Size) % Size; }

    private int LineLength => HasTwoLines ? Size / 2 : Size;

    public bool Exists(int address) => Offset(address) < LineLength;

    public int AddressAt(int line, int position) => (line * SecondLine) + ((position + Shift) % LineLength);

    /// <summary>The address one step up or down. The end of each line leads to the start of the other.</summary>
    public int Step(int address, int step)
    {
        int line = HasTwoLines ? address / SecondLine : 0;
        int index = ((line * LineLength) + Offset(address) + step + Size) % Size;
        return (index / LineLength * SecondLine) + (index % LineLength);
    }

    public void Write(int address, byte code, bool isDisplayOn, long now)
    {
        if (Codes[address] == code)
        {
            return;
        }

        if (isDisplayOn && Exists(address) && (Offset(address) + Size - Shift) % LineLength < visibleLength)
        {
            flicker.CellChanges++;
            if (code == _before[address] && now < _flickersUntil[address])
            {
                flicker.Reversals++;
            }

            _before[address] = Codes[address];
            _flickersUntil[address] = now + Flicker.ReversalWindow;
        }

        Codes[address] = code;
    }

    public void Clear(bool isDisplayOn, long now)
    {
        for (int address = 0; address < Addresses; address++)
        {
            Write(address, Space, isDisplayOn, now);
        }
    }

    private int Offset(int address) => HasTwoLines ? address % SecondLine : address;
}
