using System.Text;
using NanoBackpack.Simulator.Chips;
using NanoBackpack.Simulator.Glass;

namespace NanoBackpack.Simulator.Tests.Protocols.Vt100;

/// <summary>A board that speaks <c>terminal</c>, and its cells as they are seen on the glass.</summary>
internal static class Vt100Bench
{
    public static Bench Open(string size = "20x4", string board = "cyd", params string[] edits) =>
        new(board, "terminal", edits: [$"display.size={size}", .. edits]);

    public static void Print(this Bench bench, string text) => bench.Send(Encoding.UTF8.GetBytes(text));

    public static GridCell[][] Cells(this Bench bench) => bench.Board.Panel is OledPanel oled
        ? GridReader.Read(oled.UprightDots(), oled.Height, bench.Board.Wiring.Display)
        : GridReader.Read(bench.Colour.Upright(), bench.Board.Wiring);

    /// <summary>The rows without their trailing spaces, joined by bars.</summary>
    public static string Rows(this Bench bench) =>
        string.Join('|', Views.BoardState.TextOf(bench.Board).Select(row => row.TrimEnd())).TrimEnd('|');
}
