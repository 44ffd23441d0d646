"""Roslyn's warnings of definite assignment.

Its errors overlook the private references in another assembly's struct, as the first compiler did. What would
be an error without that blindness is a warning.
"""

import re
from typing import Literal, NamedTuple

# For each error, the warning that stands for it.
WARNING_OF = {
    "CS0843": "CS8880",
    "CS0171": "CS8881",
    "CS0177": "CS8882",
    "CS9014": "CS8883",
    "CS0170": "CS8884",
    "CS9015": "CS8884",
    "CS0188": "CS8885",
    "CS0269": "CS8886",
    "CS0165": "CS8887",
}
WARNINGS = frozenset(WARNING_OF.values())
# They came with this warning level, which is the default from .NET 5 on.
FIRST_LEVEL = 5
WarningLevel = Literal["off", "note", "error"]
# By code. A warning that is not listed is a note.
WarningLevels = tuple[tuple[str, WarningLevel], ...]


class Warned(NamedTuple):
    start: int
    end: int
    code: str
    name: str


def warnings_in(text: str) -> frozenset[str]:
    """Those that a list of a build names, such as `CS8887;8882`."""
    return WARNINGS & {f"CS{code.upper().removeprefix('CS')}" for code in re.split(r"[;,\s]+", text)}
