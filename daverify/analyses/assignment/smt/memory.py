"""Z3's answers, kept so that each distinct problem is solved once in a process."""

from collections.abc import Hashable
from typing import Any

# In sets and formulas. At about 200 bytes each, the answers take at most 40 MiB.
_CAPACITY = 200_000


class Answers(dict[Hashable, Any]):
    _used = 0

    def keep(self, problem: Hashable, answer: Any, size: int) -> None:
        self._used += size
        if self._used > _CAPACITY:
            self.clear()
            self._used = size
        self[problem] = answer


# A key starts with the kind of its problem.
remembered = Answers()
