"""The steps of a path, as both a real run and the model tell them."""

from typing import NamedTuple

from daverify.ir.operations import Catch, Span
from daverify.ir.tree import Node

TRUTH = "`{}` is true", "`{}` is false"
PRESENCE = "`{}` is not null", "`{}` is null"
ITEMS = "`{}` has an item", "`{}` has no more items"
MATCHES = "`{}` matches"
UNMATCHED = "no case matches `{}`"
THROWS = "`{}` throws"
TAKEN = "`{}` is taken"
CAUGHT = "the try block throws, and this clause catches"
FINALLY = "the finally block runs"
LOCAL_CALL = "`{}` runs the local function"


class Words(NamedTuple):
    """What to say about a piece of the source, which `{}` quotes. An empty wording says nothing."""

    start: int
    end: int
    when_true: str = ""
    when_false: str = ""


def words(at: Span, when_true: str, when_false: str = "") -> Words:
    return Words(at.start, at.end, when_true, when_false)


class Turn(NamedTuple):
    """A step of a run. `is_open` says that the run could as well have gone the other way."""

    words: Words
    outcome: bool = True
    is_open: bool = False

    @property
    def is_told(self) -> bool:
        return bool(self.words.when_true if self.outcome else self.words.when_false)


def head_of(clause: Catch) -> Span:
    return Node(clause.at.start, clause.body.at.start)
