using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Hardware;

/// <summary>Does what the firmware's <c>Main</c> does, a pass at a time, and starts it again after a reboot.</summary>
internal sealed class FirmwareRunner(Esp32Machine machine, Action<Backpack> started)
{
    private int _faultsSeen;

    /// <summary>What the image carries, in place of <see cref="ImageText.Read"/>.</summary>
    public required string Carried { get; set; }

    public Backpack? Backpack { get; private set; }

    /// <summary>The board file that the firmware read at its last start.</summary>
    public Board? Wiring { get; private set; }

    /// <summary>Whether the last pass did work, so that the next should follow at once.</summary>
    public bool HasWorked { get; private set; }

    /// <summary>Whether the firmware is running, its last pass found nothing to do, and nothing is left undone.</summary>
    public bool IsCaughtUp => IsIdleAnd(static backpack => backpack.IsCaughtUp);

    /// <summary>Whether, besides, nothing is left to save or to time out.</summary>
    public bool IsSettled => IsIdleAnd(static backpack => backpack.IsSettled);

    public bool IsSavePending => machine.State == MachineState.Running && Ask(static backpack => backpack.IsSavePending);

    /// <summary>The passes in which the loop caught an exception, over all boots.</summary>
    public int FaultyPasses { get; private set; }

    public void Start()
    {
        machine.Boot();
        HasWorked = true;
        _faultsSeen = 0;
        try
        {
            Wiring = LoadBoardFile();
            Backpack = new Backpack(Wiring, new Esp32Clock());
            machine.Cpu.Charge();
            started(Backpack);
        }
        catch (ChipHaltedException)
        {
            // It starts again once it has rebooted.
        }
    }

    public void Pass()
    {
        HasWorked = false;
        if (machine.State == MachineState.Running && Backpack is not null)
        {
            Poll(Backpack);
        }
        else if (machine.State == MachineState.Rebooting && machine.Clock.Now >= machine.BootsAt)
        {
            Start();
        }
    }

    private bool IsIdleAnd(Func<Backpack, bool> ask) => machine.State == MachineState.Running && !HasWorked && Ask(ask);

    private bool Ask(Func<Backpack, bool> ask)
    {
        // The firmware asks its UART, and this may be another thread than the one that made the last pass.
        machine.Activate();
        return machine.Cpu.Observe(Backpack!, ask);
    }

    private void Poll(Backpack backpack)
    {
        machine.Activate();
        try
        {
            HasWorked = backpack.Poll();
        }
        catch (ChipHaltedException)
        {
            return;
        }

        machine.Cpu.Charge();
        Counters counters = backpack.Counters;

        // The loop also catches the exception that stands for the chip stopping. That is no fault of its own.
        if (machine.State == MachineState.Running && counters.Faults != _faultsSeen)
        {
            _faultsSeen = counters.Faults;
            FaultyPasses++;
            machine.Violations.Add($"Firmware: the main loop caught {counters.LastFault}");
        }
    }

    // A simulated flash fault spares this file: without its wiring the firmware would have nothing to show.
    private Board LoadBoardFile()
    {
        FlashFault fault = machine.Flash.Fault;
        machine.Flash.Fault = FlashFault.None;
        Board board = BoardFile.Load(Carried);
        machine.Flash.Fault = fault;
        return board;
    }
}
