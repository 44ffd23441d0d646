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
    """A disagreement before reduction. The `topic` of a crash is its signature.

    An enumerated one stands for that many `programs`, and its `change` has to keep explaining it.
    """

    program: Program
    kind: str
    topic: str
    method: str = ""
    line: int = 0
    change: str | None = None
    constructs: tuple[str, ...] = ()
    programs: int = 1

    @staticmethod
    def from_json(data: list[Any]) -> "Suspect":
        suspect = Suspect(Program(*data[0]), *data[1:])
        return suspect._replace(constructs=tuple(suspect.constructs))


class Screened(NamedTuple):
    """An enumerated one stands for that many `programs`. Its `departures` are those from the standard."""

    origin: str
    outcome: Outcome
    detail: str = ""
    suspects: tuple[Suspect, ...] = ()
    programs: int = 1
    departures: tuple[Suspect, ...] = ()

    @staticmethod
    def from_json(data: list[Any]) -> "Screened":
        origin, outcome, detail, suspects, programs, departures = data
        differing, departing = [tuple(map(Suspect.from_json, each)) for each in (suspects, departures)]
        return Screened(origin, Outcome(outcome), detail, differing, programs, departing)


class Tally(dict[str, Screened]):
    """For each reason why enumerated programs were not compared, the first of them, which counts them all."""

    def add(self, reason: str, example: Screened) -> None:
        first = self.setdefault(reason, example._replace(programs=0))
        self[reason] = first._replace(programs=first.programs + example.programs)


class Swept(NamedTuple):
    """A share of an enumeration. `counts` leaves out the `suspects`."""

    counts: dict[str, int]
    not_compared: Tally
    suspects: list[Suspect]
    departures: list[Suspect]

    @staticmethod
    def from_json(data: list[Any]) -> "Swept":
        counts, reasons, suspects, departures = data
        tally = Tally({reason: Screened.from_json(example) for reason, example in reasons.items()})
        return Swept(
            counts, tally, [*map(Suspect.from_json, suspects)], [*map(Suspect.from_json, departures)]
        )


class Finding(NamedTuple):
    """A reduced disagreement, as the compiler repeated it on the program alone.

    `constructs` are those that reduction could not remove. `line` is that of the error which one side lacks.
    Each of the `changes` names a changed rule that predicts the compiler's answer, with any `partners`.
    It stands for that many `programs`. A crash has `vague_topics` too. Each of the `lookalikes` is another
    fault and a departure, which together give the same answer.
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
    basis: str
    changes: tuple[str, ...] = ()
    partners: tuple[str, ...] = ()
    programs: int = 1
    vague_topics: tuple[str, ...] = ()
    lookalikes: tuple[tuple[str, str], ...] = ()
    # The build in which C# is miscompiled. The `output` of such a finding is what is wrong with its code.
    configuration: str = ""
    # daverify gives the compiler's answer too, and only the standard's model differs.
    is_shared: bool = False


class Reduced(NamedTuple):
    outcome: Outcome
    finding: Finding | None = None

    @staticmethod
    def from_json(data: list[Any]) -> "Reduced":
        if data[1] is None:
            return Reduced(Outcome(data[0]))
        finding = Finding(*data[1])
        return Reduced(
            Outcome(data[0]),
            finding._replace(
                constructs=tuple(finding.constructs),
                program=Program(*finding.program),
                original=Program(*finding.original),
                changes=tuple(finding.changes),
                partners=tuple(finding.partners),
                vague_topics=tuple(finding.vague_topics),
                lookalikes=tuple((fault, departure) for fault, departure in finding.lookalikes),
            ),
        )
