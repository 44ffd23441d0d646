"""Which changed rules predict a compiler's answer, and whether the standard is on daverify's side."""

from typing import NamedTuple

from daverify.audit.findings.models import csharp, java
from daverify.audit.findings.models.change import Change, Model
from daverify.audit.findings.models.csharp_rules import CSharp
from daverify.audit.findings.models.jls import Jls
from daverify.audit.findings.models.subject import Subject, UndecidedError
from daverify.audit.findings.models.unwritten import is_beyond_the_standard
from daverify.audit.program import Program

STANDARD, REFERENCE = "standard", "reference"
CHANGES: dict[str, Change] = {change.name: change for change in (*java.CHANGES, *csharp.CHANGES)}


class Explanation(NamedTuple):
    """Each of the `changes` alone accounts for the difference."""

    basis: str
    changes: tuple[str, ...] = ()


def explain(program: Program, symbols: tuple[str, ...], is_valid: bool) -> Explanation:
    """For a program that daverify finds valid or not, while a compiler says the opposite.

    Raises `SourceError`.
    """
    subject = Subject(program, symbols)
    if program.language == "csharp":
        is_written = not is_beyond_the_standard(subject)
        has_standard = is_written and _verdict(csharp.BeforeImprovedRules, subject) == is_valid
        basis = STANDARD if has_standard else REFERENCE
        if _verdict(CSharp, subject) != is_valid:
            return Explanation(basis)
        return Explanation(basis, _predicting(csharp.CHANGES, subject, not is_valid))
    if (by_jls := _verdict(Jls, subject)) is None:
        return Explanation(REFERENCE)
    # Where the compiler keeps to the JLS, what needs explaining is why daverify does not.
    fitting = [change for change in java.CHANGES if change.is_departure == (by_jls != is_valid)]
    return Explanation(
        STANDARD if by_jls == is_valid else REFERENCE, _predicting(fitting, subject, not by_jls)
    )


def _predicting(changes: list[Change], subject: Subject, verdict: bool) -> tuple[str, ...]:
    return tuple(change.name for change in changes if _verdict(change.model, subject) == verdict)


def _verdict(model: type[Model], subject: Subject) -> bool | None:
    try:
        return model(subject).accepts()
    except (UndecidedError, RecursionError):
        return None
