"""What Java code outside the sources may declare, and the ordinary answer that it does not."""

from typing import Literal

from daverify.ir.doubt import Doubt

_WORDING = {
    "field": "{} has no field that hides a constant",
    "class": "{} has no class that hides another",
    "method": "{} has no method that fits a call better",
    "constant": "{} is not a constant",
    "claim": "{}",
}


class Unseen(Doubt):
    """`name` is outside the sources, and may declare a `kind`, or be one. A "claim" is a whole sentence.

    Its `reason` is the assumption that a user is shown.
    """

    __slots__ = ("kind",)

    def __init__(self, kind: Literal["field", "class", "method", "constant", "claim"], name: str) -> None:
        super().__init__(name, _WORDING[kind].format(name))
        self.kind = kind
