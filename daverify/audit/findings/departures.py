"""Where a compiler and daverify agree with each other, and the standard's model with neither.

daverify follows a reference compiler, so comparing only those two would hide what the reference gets wrong.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import partial

from daverify.audit.compilers.adapter import UNASSIGNED
from daverify.audit.compilers.compiler import Answer, Compiler, Status
from daverify.audit.findings.compare import ACCEPTS_INVALID, REJECTS_VALID, is_valid, mismatches
from daverify.audit.findings.constructs import BODY_OWNER, constructs_of
from daverify.audit.findings.legality import Legality
from daverify.audit.findings.models import csharp_departures, java_departures
from daverify.audit.findings.models.change import Model
from daverify.audit.findings.models.explain import STANDARD, together
from daverify.audit.findings.models.jls import Jls
from daverify.audit.findings.models.subject import Subject, UndecidedError
from daverify.audit.findings.records import Finding, Outcome, Reduced, Suspect
from daverify.audit.generate.estimate import rejected_lines
from daverify.audit.program import Program
from daverify.audit.reduce.search import run_together, search
from daverify.audit.syntax import Tree, nearest
from daverify.audit.verdicts import verdicts
from daverify.source.text import SourceError

_STANDARDS: dict[str, type[Model]] = {"java": Jls, "csharp": csharp_departures.CSharpStandard}
_DEPARTURES = {"java": java_departures.CHANGES, "csharp": csharp_departures.CHANGES}


def may_depart(language: str, text: str) -> bool:
    """A quick test that spares most C# the model."""
    return language == "java" or bool(csharp_departures.MAY_DEPART.search(text))


def standard_lines(compiler: Compiler, program: Program) -> set[int] | None:
    """The lines on which the standard demands an error. None if its model cannot tell."""
    return _lines(_STANDARDS[program.language], Subject(program, compiler.symbols, compiler.flow_errors))


def _lines(model: type[Model], subject: Subject) -> set[int] | None:
    try:
        return model(subject).objected_lines()
    except (UndecidedError, RecursionError):
        return None


def departures_in(compiler: Compiler, program: Program) -> tuple[Suspect, ...]:
    """For a program on which the compiler agrees with daverify. The kind is the standard's view of both."""
    if not may_depart(program.language, program.text):
        return ()
    subject = Subject(program, compiler.symbols, compiler.flow_errors)
    ours = rejected_lines(program, compiler.symbols, compiler.flow_errors)
    written = _lines(_STANDARDS[program.language], subject)
    if ours is None or written is None or ours == written:
        return ()
    members = partial(_members_at, subject)
    rejected = members(ours)
    found = {}
    for line in sorted(rejected ^ members(written)):
        kind = REJECTS_VALID if line in rejected else ACCEPTS_INVALID

        def agrees(model: type[Model], line: int = line) -> bool:
            lines = _lines(model, subject)
            return lines is not None and line not in rejected ^ members(lines)

        change = _explaining(program.language, agrees)
        found[kind, change] = Suspect(program, kind, UNASSIGNED, "", line, change)
    return tuple(found.values())


def _members_at(subject: Subject, lines: Iterable[int]) -> set[int]:
    """The first line of the outermost body around each, since models differ in where they put an error."""
    position = subject.source.position
    spans = [(position(one.start)[0], position(one.end)[0]) for one in nearest(subject.syntax, BODY_OWNER)]
    return {next((first for first, last in spans if first <= line <= last), 0) for line in lines}


def _explaining(language: str, agrees: Callable[[type[Model]], bool]) -> str:
    """The departure that is enough, or else one that is needed. Empty if the catalogue has neither."""
    changes = _DEPARTURES[language]
    if enough := next((one.name for one in changes if agrees(one.model)), ""):
        return enough
    if not agrees(together(*changes)):
        return ""
    return next((one.name for one in changes if not agrees(together(*[o for o in changes if o != one]))), "")


def smallest_of_each(suspects: Iterable[Suspect]) -> list[Suspect]:
    """One program for each departure and kind, which counts all that show it."""
    alike: dict[object, Suspect] = {}
    for one in sorted(suspects, key=lambda one: (len(one.program.text), one.program.text)):
        first = alike.setdefault((one.change, one.kind), one._replace(programs=0))
        alike[one.change, one.kind] = first._replace(programs=first.programs + one.programs)
    return list(alike.values())


class _SameDeparture:
    def __init__(self, suspect: Suspect, compiler: Compiler) -> None:
        self._suspect = suspect
        self._compiler = compiler
        self._legality = Legality(suspect.program, compiler.symbols)

    def holds(self, program: Program, answer: Answer) -> bool:
        compiler, wanted = self._compiler, (self._suspect.kind, self._suspect.change)
        if answer.status not in (Status.ACCEPTED, Status.REJECTED):
            return False
        try:
            return (
                wanted in [(one.kind, one.change) for one in departures_in(compiler, program)]
                and not mismatches(verdicts(program, compiler.symbols, compiler.flow_errors), answer.errors)
                and self._legality.allows(program)
            )
        except SourceError:
            return False

    def adopt(self, program: Program, answer: Answer) -> None:
        """It has nothing more to demand."""


def reduce_departures(compiler: Compiler, suspects: Sequence[Suspect]) -> list[Reduced]:
    goals = [_SameDeparture(one, compiler) for one in suspects]
    searches = [
        search(one.program, one.line, goal, compiler.symbols)
        for one, goal in zip(suspects, goals, strict=True)
    ]
    smallest = run_together(searches, compiler.compile)
    return [_confirm(compiler, *each) for each in zip(suspects, goals, smallest, strict=True)]


def _confirm(compiler: Compiler, suspect: Suspect, goal: _SameDeparture, program: Program) -> Reduced:
    """As with any finding, one side must accept the whole program."""
    answer = compiler.compile_alone(program)
    if not goal.holds(program, answer):
        return Reduced(Outcome.UNCONFIRMED)
    demanded = standard_lines(compiler, program) or set()
    if is_valid(verdicts(program, compiler.symbols, compiler.flow_errors)) != bool(demanded):
        return Reduced(Outcome.MASKED)
    line = min(demanded or [error.line for error in answer.errors])
    topic, variable = (
        (answer.errors[0].topic, answer.errors[0].variable) if answer.errors else (UNASSIGNED, "")
    )
    constructs = constructs_of(Tree(program, compiler.symbols), line)
    said = answer.output, answer.exit_status
    finding = Finding(
        suspect.kind, topic, constructs, variable, line, *said, program, suspect.program, STANDARD
    )
    changes = (suspect.change,) if suspect.change else ()
    return Reduced(
        Outcome.DIFFERS, finding._replace(changes=changes, programs=suspect.programs, is_shared=True)
    )
