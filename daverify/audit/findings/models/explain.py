"""Which changed rules predict a compiler's answer, and whether the standard is on daverify's side."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import combinations, product
from typing import NamedTuple

from daverify.audit.compilers.adapter import FLOW
from daverify.audit.findings.compare import ACCEPTS_INVALID
from daverify.audit.findings.models import csharp, csharp_departures, java, java_departures
from daverify.audit.findings.models.change import Change, Model
from daverify.audit.findings.models.csharp_rules import CSharp
from daverify.audit.findings.models.jls import Jls
from daverify.audit.findings.models.subject import Subject, UndecidedError
from daverify.audit.findings.models.unwritten import is_beyond_the_standard
from daverify.audit.program import Program

STANDARD, REFERENCE = "standard", "reference"
CHANGES: dict[str, Change] = {
    change.name: change
    for change in (*java_departures.CHANGES, *java.CHANGES, *csharp_departures.CHANGES, *csharp.CHANGES)
}
# With more, some would fit almost any answer.
_MOST_CHANGES = 3


class Explanation(NamedTuple):
    """Each of the `changes` alone accounts for the difference. If none does, it takes `partners` too."""

    basis: str
    changes: tuple[str, ...] = ()
    partners: tuple[str, ...] = ()


def explain(program: Program, symbols: tuple[str, ...], kind: str, topic: str) -> Explanation:
    """For a program that a compiler accepts and daverify does not, or the reverse. Raises `SourceError`."""
    subject, is_valid = Subject(program, symbols, topic == FLOW), kind != ACCEPTS_INVALID
    if program.language == "csharp":
        is_written = not is_beyond_the_standard(subject)
        if topic == FLOW:
            return Explanation(STANDARD if is_written else REFERENCE)
        basis = (
            STANDARD
            if is_written and _verdict(csharp.BeforeImprovedRules, subject) == is_valid
            else REFERENCE
        )
        if _verdict(CSharp, subject) != is_valid:
            return Explanation(basis)
        return _predicting(basis, csharp.CHANGES, subject, not is_valid)
    if (by_jls := _verdict(Jls, subject)) is None:
        return Explanation(REFERENCE)
    # Where the compiler keeps to the JLS, what needs explaining is why daverify does not.
    fitting = java.CHANGES if by_jls == is_valid else java_departures.CHANGES
    return _predicting(STANDARD if by_jls == is_valid else REFERENCE, fitting, subject, not by_jls)


def lookalikes_of(changes: Sequence[str], program: Program, kind: str, topic: str) -> dict[str, str]:
    """The other faults that give the same answer beside a departure, each with that departure."""
    if program.language != "java" or not changes:
        return {}
    subject, verdict = Subject(program, (), topic == FLOW), kind == ACCEPTS_INVALID
    departures = [CHANGES[name] for name in changes if CHANGES[name].is_departure]
    departures = departures or _needing_a_fault(subject, verdict)
    return {
        fault.name: departure.name
        for fault, departure in product(java.CHANGES, departures)
        if fault.name not in changes and _verdict(together(fault, departure), subject) == verdict
    }


def _needing_a_fault(subject: Subject, verdict: bool) -> list[Change]:
    """Beside a departure that gives the verdict alone, any fault would seem to fit."""
    return [one for one in java_departures.CHANGES if _verdict(one.model, subject) != verdict]


def _predicting(basis: str, changes: Sequence[Change], subject: Subject, verdict: bool) -> Explanation:
    if alone := tuple(change.name for change in changes if _verdict(change.model, subject) == verdict):
        return Explanation(basis, alone)
    # A faulty compiler may also share one of the reference compiler's departures.
    shared = _needing_a_fault(subject, verdict) if changes is java.CHANGES else []
    for one, other in [*combinations(changes, 2), *product(changes, shared)]:
        if _verdict(together(one, other), subject) == verdict:
            return Explanation(basis, (one.name,), (other.name,))
    needed = _needed(changes, subject, verdict) or _needed([*changes, *shared], subject, verdict)
    if 0 < len(needed) <= _MOST_CHANGES and needed[0] in changes:
        return Explanation(basis, (needed[0].name,), tuple(one.name for one in needed[1:]))
    return Explanation(basis)


def _needed(changes: Sequence[Change], subject: Subject, verdict: bool) -> list[Change]:
    """Those that cannot be left out, if all together give the verdict. Triples are too many to try."""
    needed = list(changes)
    if _verdict(together(*needed), subject) != verdict:
        return []
    for change in changes:
        rest = [one for one in needed if one is not change]
        if rest and _verdict(together(*rest), subject) == verdict:
            needed = rest
    return needed


@lru_cache(maxsize=2_000)
def together(*changes: Change) -> type[Model]:
    return type("Together", tuple(change.model for change in changes), {})


def _verdict(model: type[Model], subject: Subject) -> bool | None:
    try:
        return model(subject).accepts()
    except (UndecidedError, RecursionError):
        return None
