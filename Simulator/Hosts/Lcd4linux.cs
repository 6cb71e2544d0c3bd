using System.Text;

namespace NanoBackpack.Simulator.Hosts;

/// <summary>lcd4linux 0.11.</summary>
internal sealed class Lcd4linux : HostProgram
{
    // It reads lines of 255 bytes.
    private const int LongestValue = 240;

    public override string Name => "lcd4linux";

    public override Lcd4linuxDriver? DriverFor(string protocol) => Find<Lcd4linuxDriver>(protocol);

    public override string Configure(TargetBoard board, string port)
    {
        Lcd4linuxDriver driver = DriverFor(board.Wiring.Host.Protocol)!;
        (string model, ScreenArea reach, string level) = driver.SetUp(board);
        (int width, int height) = UsableArea(board, reach);
        string secondRow = height > 1 ? "\n    Row2 {\n        Col1 'Busy'\n    }" : "";
        return $$"""
            # {{Purpose(board)}}
            # Save it as lcd4linux.conf, and run: chmod 600 lcd4linux.conf && lcd4linux -F -f lcd4linux.conf

            # No greeting: it is laid out for the model's screen, and on a Crystalfontz 633 it is never erased.
            Quiet 1

            Display Backpack {
                Driver '{{driver.Name}}'
                Model '{{model}}'
                Port {{Value(port)}}
                Speed {{board.Wiring.Host.Baud}}
                {{level}}
            }

            Widget System {
                class 'Text'
                expression uname('sysname')
                width {{width}}
                align 'R'
            }

            Widget Busy {
                class 'Bar'
                expression proc_stat::cpu('busy', 500)
                min 0
                max 100
                length {{width}}
                direction 'E'
                update 500
            }

            Layout Default {
                Row1 {
                    Col1 'System'
                }{{secondRow}}
            }

            Display 'Backpack'
            Layout 'Default'
            """;
    }

    // In octal, because the reader that strips comments knows nothing of an escaped quote.
    private static string Value(string text)
    {
        string escaped = string.Concat(
            text.Select(letter => "'\"\\#".Contains(letter) ? $@"\{Convert.ToString(letter, 8).PadLeft(3, '0')}" : $"{letter}"));
        return Encoding.UTF8.GetByteCount(escaped) > LongestValue
            ? throw new ToolException($"lcd4linux takes no path of over {LongestValue} bytes")
            : $"'{escaped}'";
    }
}
