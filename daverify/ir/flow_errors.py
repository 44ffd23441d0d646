"""The errors of a compiler's flow analysis other than those of definite assignment, each with its path."""

from collections.abc import Iterator
from typing import NamedTuple

from daverify.ir.record import record

MESSAGES = {
    "CS0161": "'{}': not all code paths return a value",
    "CS1643": "Not all code paths return a value in {}",
    "CS0163": "Control cannot fall through from one case label ('{}') to another",
    "CS8070": "Control cannot fall out of switch from final case label ('{}')",
    "missing.ret.stmt": "missing return statement",
    "unreachable.stmt": "unreachable statement",
    "initializer.must.be.able.to.complete.normally": "initializer must be able to complete normally",
    "cant.ref.non.effectively.final.var": (
        "local variable {} is used in a lambda, an inner class or a guard, so it must be effectively final"
    ),
    "cannot.assign.not.declared.guard": "cannot assign a value to {}, which is declared outside the guard",
}
FLOW_CODES = MESSAGES.keys()


class Turn(NamedTuple):
    """One step of a path. `wording` has a `{}` for the source from `start` to `end`."""

    start: int
    end: int
    wording: str


@record
class Path:
    """Its last turn, and the path before that. Paths share their beginnings."""

    earlier: "Path | None" = None
    turn: Turn | None = None

    def turns(self) -> list[Turn]:
        return [path.turn for path in self._backwards() if path.turn][::-1]

    def _backwards(self) -> Iterator["Path"]:
        path: Path | None = self
        while path:
            yield path
            path = path.earlier


class FlowError(NamedTuple):
    offset: int
    code: str
    name: str = ""
    path: Path | None = None


class FlowFindings(NamedTuple):
    """Of one file. Each of the `assumptions` has an offset in the method whose errors rest on it."""

    errors: list[FlowError]
    assumptions: list[tuple[int, str]]
