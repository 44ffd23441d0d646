"""What the stages of an audit hand on. All of it is tuples of plain values, so a journal can hold it."""

from enum import StrEnum
from typing import Any, NamedTuple

from daverify.audit.program import Program


class Outcome(StrEnum):
    """What became of a program. Only `DIFFERS` leads to a finding."""

    VALID = "valid"
    INVALID = "invalid"
    DIFFERS = "differs"
    OLDER = "older-language"
    UNSUPPORTED = "unsupported-syntax"
    UNRELATED = "unrelated-error"
    TIMEOUT = "time-out"
    UNKNOWN = "unknown"
    MASKED = "masked"
    UNCONFIRMED = "unconfirmed"
    UNREADABLE = "unreadable"


class Suspect(NamedTuple):
    """A disagreement before reduction. The `topic` of a crash is its signature."""

    program: Program
    kind: str
    topic: str
    method: str = ""
    line: int = 0


class Screened(NamedTuple):
    origin: str
    outcome: Outcome
    detail: str = ""
    suspects: tuple[Suspect, ...] = ()

    @staticmethod
    def from_json(data: list[Any]) -> "Screened":
        origin, outcome, detail, suspects = data
        decoded = tuple(Suspect(Program(*program), *rest) for program, *rest in suspects)
        return Screened(origin, Outcome(outcome), detail, decoded)


class Finding(NamedTuple):
    """A reduced disagreement, as the compiler repeated it on the program alone.

    `constructs` are those that reduction could not remove. `line` is that of the error which one side lacks.
    """

    kind: str
    topic: str
    constructs: tuple[str, ...]
    variable: str
    line: int
    output: str
    exit_status: int | None
    program: Program
    original: Program


class Reduced(NamedTuple):
    outcome: Outcome
    finding: Finding | None = None

    @staticmethod
    def from_json(data: list[Any]) -> "Reduced":
        if data[1] is None:
            return Reduced(Outcome(data[0]))
        kind, topic, constructs, variable, line, output, status, program, original = data[1]
        programs = Program(*program), Program(*original)
        return Reduced(
            Outcome(data[0]),
            Finding(kind, topic, tuple(constructs), variable, line, output, status, *programs),
        )
