"""Text that is safe to print, and colour where it is wanted."""

import os
import re
import sys
from typing import TextIO

# Control codes, line separators, and the marks that reorder text on screen.
_UNSAFE = re.compile("[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_CODES = {"bold": "1", "dim": "2", "red": "1;31", "green": "32", "yellow": "33", "cyan": "36"}


def safe(text: str) -> str:
    """One line that a terminal shows and never obeys."""
    return _UNSAFE.sub(lambda found: ascii(found[0])[1:-1], text)


def plural(count: int, noun: str) -> str:
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"


def resting(count: int) -> str:
    return f"{plural(count, 'verdict')} {'rests' if count == 1 else 'rest'} on assumptions"


class Style:
    def __init__(self, stream: TextIO) -> None:
        # The old console of Windows would show the codes. The terminals there that obey them say so.
        obeyed = sys.platform != "win32" or any(map(os.environ.get, ("WT_SESSION", "TERM", "TERM_PROGRAM")))
        wanted = obeyed and stream.isatty() and os.environ.get("TERM") != "dumb"
        self._coloured = not os.environ.get("NO_COLOR") and (wanted or bool(os.environ.get("FORCE_COLOR")))

    def __call__(self, look: str, text: str) -> str:
        return f"\x1b[{_CODES[look]}m{safe(text)}\x1b[0m" if self._coloured else safe(text)
