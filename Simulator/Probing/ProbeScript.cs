using NanoBackpack.Boards;

namespace NanoBackpack.Simulator.Probing;

/// <summary>What the probe says in one protocol. None of it may change a saved setting, even with Remember on.</summary>
public abstract class ProbeScript
{
    /// <summary>
    /// The first tells the protocol from others, must be harmless in them, and ends whatever is timed. With none, the probe
    /// can only draw.
    /// </summary>
    public virtual Query[] Queries => [];

    /// <summary>Undoes what a host may have set, once the board has answered.</summary>
    public virtual byte[] Prelude => [];

    /// <summary>A few bytes that give the interpreter much to do before it reads on.</summary>
    public abstract byte[] Work { get; }

    /// <summary>A byte that gives it next to nothing to do, if there is one.</summary>
    public abstract byte? Filler { get; }

    /// <summary>Whether a byte from the board cannot be part of a reply.</summary>
    public virtual bool IsUnasked(byte value) => false;

    /// <summary>The test picture, and a description of it.</summary>
    public abstract (byte[] Bytes, string[] Seen) Picture(Board board);

    /// <summary>One screen of the sustained stream. It must stay harmless if any of its bytes are lost.</summary>
    public abstract byte[] Frame(Board board, int number);
}
