#!/usr/bin/env python3
"""Tests two host programs against the simulator, as a project's CI would. Needs nanobackpack on PATH, and pyserial.

    python3 test_host.py
"""

import json
import subprocess
import sys
import unittest
from pathlib import Path
from urllib.request import urlopen

HERE = Path(__file__).parent
BOARD = ["--board", "devkitc-hd44780", "--protocol", "matrix-orbital", "--baud", "19200"]


class HostTests(unittest.TestCase):
    def test_a_host_that_only_writes(self):
        sent = subprocess.check_output([sys.executable, HERE / "dashboard.py"])

        # A bad command or a lost byte makes this fail, and the first cause is printed.
        replay = ["nanobackpack", "replay", "-", "--strict", "--host-baud", "19200", "--json", *BOARD]
        state = json.loads(subprocess.check_output(replay, input=sent))

        self.assertIn("80%", state["text"][1])

    def test_a_host_that_talks_to_a_port(self):
        port, panel = self.start_board()
        subprocess.check_call([sys.executable, HERE / "host.py", port, "--baud", "19200"])

        # Unlike /state, this answers only once all that the host has written is on the glass.
        state = json.load(urlopen(panel + "wait"))

        self.assertEqual([], json.load(urlopen(panel + "trace?problems=1")))
        self.assertIn("100%", state["text"][1])

    def start_board(self):
        """Returns the serial port and the front panel's address, which the board prints once it is ready."""
        board = subprocess.Popen(["nanobackpack", "run", "--strict", *BOARD], stdout=subprocess.PIPE)
        self.addCleanup(board.communicate)
        self.addCleanup(board.terminate)
        assert board.stdout
        _, port, panel = (board.stdout.readline().decode().split()[-1] for _ in range(3))
        return port, panel


if __name__ == "__main__":
    unittest.main()
