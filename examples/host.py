#!/usr/bin/env python3
"""Shows a title and a progress bar on a nanoBackpack, in the Matrix Orbital protocol.

Needs pyserial. The board's protocol must be auto, matrix-orbital or matrix-orbital-v7.

    python3 host.py /dev/ttyUSB0
    python3 host.py socket://127.0.0.1:7000 --baud 19200
"""

import argparse
import sys
import time

import serial

from matrix_orbital import CLEAR, LOAD_BAR_GLYPHS, READ_MODULE_TYPE, bar, command, text

BAR_CELLS = 10


def run(port):
    port.write(command(READ_MODULE_TYPE))
    reply = port.read(1)
    if not reply:
        sys.exit("No reply: check the wiring, the baud rate and the board's protocol.")
    print(f"Module type 0x{reply[0]:02X}")

    port.write(command(CLEAR) + command(LOAD_BAR_GLYPHS) + b"Hello, Python")
    for percent in range(0, 101, 4):
        port.write(bar(1, 2, BAR_CELLS, percent) + text(BAR_CELLS + 2, 2, f"{percent:3}%"))
        time.sleep(0.04)
    port.flush()


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("port", help="a serial port, or socket://HOST:PORT")
    parser.add_argument("--baud", type=int, default=9600, help="the board's speed (default: %(default)s)")
    arguments = parser.parse_args()
    try:
        with serial.serial_for_url(arguments.port, arguments.baud, timeout=5) as port:
            run(port)
    except (serial.SerialException, ValueError) as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
