using NanoBackpack.Boards;

namespace NanoBackpack.Simulator.Hosts;

/// <summary>A Linux console: util-linux's agetty, as a systemd service.</summary>
internal sealed class Getty : HostProgram
{
    public override string Name => "getty";

    public override string Title => "a Linux console";

    public override string UsualProtocol => "terminal";

    /// <summary>The command that gives the terminal on standard input the board's rate and size.</summary>
    public static string Stty(TargetBoard board) =>
        $"stty {board.Wiring.Host.Baud} sane clocal -hupcl -crtscts rows {board.Screen.Rows} cols {board.Screen.Columns}";

    public override GettyDriver? DriverFor(string protocol) => Find<GettyDriver>(protocol);

    public override string Configure(TargetBoard board, string port)
    {
        if (!port.StartsWith('/') || port.Any(char.IsControl))
        {
            throw new ToolException($"a console needs the port's whole path, like {UsualPort}");
        }

        string terminal = board.Wiring.Display.Has(PanelAbilities.Pixels) ? "linux" : "vt220";
        return $"""
            # {Purpose(board)}
            # Save it as /etc/systemd/system/nanobackpack-console.service, and run: systemctl enable --now nanobackpack-console
            # To show a program with no login, put it in place of agetty and its arguments, and add a line User=NAME.

            [Unit]
            Description=Console on the nanoBackpack display
            After=systemd-user-sessions.service
            # It keeps trying while the port is unplugged.
            StartLimitIntervalSec=0

            [Service]
            TTYPath={port.Replace("%", "%%")}
            StandardInput=tty
            StandardOutput=tty
            TTYVHangup=yes
            Environment=TERM={terminal}
            # The board is deaf for 3 s after power-up. The kernel forgets a port's size when it is closed, so one process
            # sets the size and stays. The init string resets the screen; agetty would discard a reset sent before it starts.
            ExecStart=-/bin/sh -c 'sleep 4; {Stty(board)}; exec /sbin/agetty --8bits --local-line --noclear --init-string "\\033c" - {board.Wiring.Host.Baud} {terminal}'
            Restart=always
            RestartSec=1
            IgnoreSIGPIPE=no
            SendSIGHUP=yes

            [Install]
            WantedBy=multi-user.target
            """;
    }
}
