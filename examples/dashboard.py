#!/usr/bin/env python3
"""Writes a 20x4 screen of text, bars and custom glyphs to standard output, in the Matrix Orbital protocol.

    python3 dashboard.py | nanobackpack replay - --board devkitc-hd44780

The README's pictures are this screen, saved by `replay - --board cyd --protocol matrix-orbital --png FILE` and so on.
"""

import sys

from matrix_orbital import CLEAR, DEFINE_GLYPH, LOAD_BAR_GLYPHS, bar, command, text

# Bars that grow to the right use glyphs 0 to 3, which leaves these. A glyph is eight rows of five dots.
HEART, THERMOMETER, DOWN, UP = "\4", "\5", "\6", "\7"
GLYPHS = {
    HEART: [0b00000, 0b01010, 0b11111, 0b11111, 0b11111, 0b01110, 0b00100, 0],
    THERMOMETER: [0b00100, 0b01010, 0b01010, 0b01110, 0b01110, 0b11111, 0b11111, 0b01110],
    DOWN: [0b00100, 0b00100, 0b00100, 0b00100, 0b11111, 0b01110, 0b00100, 0],
    UP: [0b00100, 0b01110, 0b11111, 0b00100, 0b00100, 0b00100, 0b00100, 0],
}
DEGREE = "\xdf"


def gauge(row, label, percent):
    return text(1, row, label) + bar(5, row, 12, percent) + text(17, row, f"{percent:3}%")


sys.stdout.buffer.write(
    command(CLEAR)
    + command(LOAD_BAR_GLYPHS)
    + b"".join(command(DEFINE_GLYPH, ord(slot), *rows) for slot, rows in GLYPHS.items())
    + text(1, 1, f"{HEART} nanoBackpack {THERMOMETER}42{DEGREE}C")
    + gauge(2, "CPU", 80)
    + gauge(3, "RAM", 47)
    + text(1, 4, f"{DOWN} 18.4 MB   {UP} 2.1 MB")
)
