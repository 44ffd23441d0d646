"""A progress bar on standard error, shown only on a terminal and only once a run has taken a while."""

import os
import sys
import time
from typing import Any, Self

_QUIET_SECONDS = 0.5


class Progress:
    def __init__(self, description: str, total: int) -> None:
        self._description = description
        self._total = total
        self._done = 0
        self._due = time.monotonic() + _QUIET_SECONDS if sys.stderr.isatty() else None
        self._bar: Any = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._bar is not None:
            self._bar.close()

    def advance(self, amount: int = 1) -> None:
        self._done += amount
        if self._bar is not None:
            self._bar.update(amount)
        elif self._due is not None and time.monotonic() > self._due:
            from tqdm import tqdm  # Too slow to import for a short run.

            tqdm.monitor_interval = 0  # Its thread would make a later fork unsafe.
            layout = "{desc} {percentage:3.0f}% {bar} {elapsed}<{remaining}"
            # A terminal that reports no size would get no bar.
            columns, rows = os.get_terminal_size(sys.stderr.fileno())
            self._bar = tqdm(
                desc=self._description,
                total=self._total,
                initial=self._done,
                leave=False,
                bar_format=layout,
                ncols=(columns or 80) - 1,
                nrows=rows or 24,
            )
