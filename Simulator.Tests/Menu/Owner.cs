using System.Reflection;
using System.Text;
using NanoBackpack.Simulator.Chips;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Text;

namespace NanoBackpack.Simulator.Tests.Menu;

/// <summary>Works the menu as its owner would, by BOOT unless told otherwise.</summary>
internal sealed class Owner(Bench bench)
{
    private const int Hold = 800;

    public Action Next { get; init; } = () => bench.PressBoot();

    public Action Choose { get; init; } = () => bench.PressBoot(Hold);

    /// <summary>The menu's rows. No model reads a colour panel's text, so there they are what the firmware means to show.</summary>
    public string[] Lines => LinesOf(bench.Board);

    public string Page => string.Join('\n', Lines);

    public bool IsOpen => MenuOf(bench.Board) is not null;

    public string BoardFile => Encoding.UTF8.GetString(bench.Machine.Flash.Get("board.ini"));

    public static string[] LinesOf(VirtualBoard board) => board.Panel is CharacterPanel panel
        ? [.. panel.Text.Select(row => row.TrimEnd())]
        : ((MenuView)Field(MenuOf(board), "View"))?.Lines ?? [];

    public Owner Open()
    {
        foreach ((int at, bool isDown) in new[] { (0, true), (100, false), (250, true), (350, false) })
        {
            bench.After(at, () => bench.Inputs.SetBoot(isDown));
        }

        bench.Wait(500);
        bench.Send();
        Assert.IsTrue(IsOpen, "The menu did not open.");
        return this;
    }

    /// <summary>Goes on until the text shows. It may span two lines, or end in a line feed to match the end of one.</summary>
    public Owner GoTo(string text)
    {
        for (int step = 0; !$"{Page}\n".Contains(text, StringComparison.Ordinal); step++)
        {
            Assert.IsLessThan(25, step, $"No entry has '{text}'. The last was:\n{Page}");
            Next();
        }

        return this;
    }

    /// <summary>Chooses each entry in turn.</summary>
    public Owner Pick(params string[] entries)
    {
        foreach (string entry in entries)
        {
            GoTo(entry).Choose();
        }

        return this;
    }

    /// <summary>Opens the menu, chooses each entry in turn, and waits for the saving and any restart.</summary>
    public void Set(params string[] entries)
    {
        Open().Pick(entries);
        AwaitSaving();
    }

    public void AwaitSaving()
    {
        bench.Wait(1000);
        bench.Settle();
    }

    public void Touch(int x, int y, int milliseconds = 100) => bench.Hold(
        isDown =>
        {
            if (isDown)
            {
                bench.Inputs.Touch(x, y);
            }
            else
            {
                bench.Inputs.ReleaseTouch();
            }
        },
        milliseconds);

    private static object MenuOf(VirtualBoard board) => Field(Field(board.Backpack, "_menu"), "_menu");

    private static object Field(object holder, string name) =>
        holder?.GetType().GetField(name, BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).GetValue(holder);
}
