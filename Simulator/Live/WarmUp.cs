using System.Reflection;
using System.Runtime.CompilerServices;
using NanoBackpack.Core;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Ports;
using NanoBackpack.Simulator.Views;

namespace NanoBackpack.Simulator.Live;

/// <summary>
/// Gets code compiled before a host needs it. LCDd 0.5.9 waits 0.5 ms for its first reply, and that leaves no time for
/// the just-in-time compiler.
/// </summary>
public static class WarmUp
{
    private const int LongestHostMilliseconds = 100;

    private const BindingFlags Declared = BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic
        | BindingFlags.Instance | BindingFlags.Static;

    // Matrix Orbital's clear and module-type query, then text. Any protocol finds something to do in them.
    private static ReadOnlySpan<byte> Sample => [0xFE, 0x58, 0xFE, 0x37, (byte)'O', (byte)'K'];

    /// <param name="spare">A board to throw away, wired like the one that will run, and still off.</param>
    public static void Run(VirtualBoard spare)
    {
        Type[] types =
        [
            .. typeof(Backpack).Assembly.GetTypes(),
            .. typeof(Esp32Machine).Assembly.GetTypes(),
            .. typeof(HostPort).Assembly.GetTypes().Where(type => type.Namespace == typeof(HostPort).Namespace),
        ];
        foreach (MethodInfo method in types.SelectMany(type => type.GetMethods(Declared)))
        {
            if (!method.ContainsGenericParameters && method.GetMethodBody() != null)
            {
                RuntimeHelpers.PrepareMethod(method.MethodHandle);
            }
        }

        // Running reaches the rest: generic code and the chip models.
        using LiveBoard live = new(spare);
        live.Send(Sample, spare.Wiring.Host.Baud);
        if (PseudoTerminal.IsSupported)
        {
            PlayHost(live);
        }

        if (live.HasRoom)
        {
            live.Drain(CancellationToken.None);
        }

        // The board stands still while it is looked at, so a view must not be compiled then.
        live.Read(BoardState.Of);
        live.Read(board => board.Panel.Render(lit: true));
    }

    // Calls into the C library are bound at their first use.
    private static void PlayHost(LiveBoard live)
    {
        try
        {
            using PseudoTerminal port = new(live);
            int entries = live.ReadTrace().Count;
            int host = Libc.Open(port.Address, Libc.OpenFlags);
            Libc.Write(host, Sample, Sample.Length);
            SpinWait.SpinUntil(() => live.ReadTrace().Count > entries, LongestHostMilliseconds);
            Libc.Close(host);
        }
        catch (ToolException)
        {
            // There are none to be had. Whoever needs one will be told.
        }
    }
}
