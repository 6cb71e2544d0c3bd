"""The few Matrix Orbital commands that the examples use. Columns and rows count from 1."""

PREFIX = 254
READ_MODULE_TYPE = 55
SET_CURSOR = 71
DEFINE_GLYPH = 78
CLEAR = 88
LOAD_BAR_GLYPHS = 104
DRAW_BAR = 124

RIGHTWARDS = 0
DOTS_PER_CELL = 5


def command(*values):
    return bytes([PREFIX, *values])


def text(column, row, characters):
    return command(SET_CURSOR, column, row) + characters.encode("latin-1")


def bar(column, row, cells, percent):
    """Needs LOAD_BAR_GLYPHS to have been sent."""
    return command(DRAW_BAR, column, row, RIGHTWARDS, percent * cells * DOTS_PER_CELL // 100)
