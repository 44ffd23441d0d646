"""The first stage for enumerated programs, of which there are millions.

Hundreds of them share a file, one on each line, and thousands a compiler process. daverify's side comes from
iterating the equations, and only a program on which the two sides differ is proved. Most differences repeat a
smaller one, so only a few that stand for the others are reduced.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple, TypeVar

from daverify.audit.compilers.adapter import CRASH, FLOW, REASSIGNED, UNASSIGNED, CompilerError
from daverify.audit.compilers.compiler import Answer, Compiler, Status, status_of
from daverify.audit.emitted.judging import faults_of
from daverify.audit.findings.compare import MISCOMPILES
from daverify.audit.findings.departures import departures_in, may_depart, smallest_of_each, standard_lines
from daverify.audit.findings.miscompilation import with_emitted
from daverify.audit.findings.models.explain import explain
from daverify.audit.findings.records import Outcome, Screened, Suspect, Swept, Tally
from daverify.audit.findings.screening import is_unchecked_read, judge_all
from daverify.audit.generate.estimate import rejected_lines
from daverify.audit.generate.skeletons.grammar import EMITTED
from daverify.audit.generate.skeletons.space import Member, Space, space_of

_Item = TypeVar("_Item")

MOST_PROGRAMS = 100_000_000
_PER_FILE = 200
_PER_SHARE = 8_000
_MOST_FILES = 250
_FORMS_PER_CHANGE = 3
# A method with a known error, on the last line of each file. If it goes unreported, so did the others.
_CANARY = Member(-1, "static int Canary() { int x; return x; }", ())
_AGREEING = (Status.ACCEPTED, Status.REJECTED)
_COMPARED = (UNASSIGNED, REASSIGNED, FLOW)


class Enumeration(NamedTuple):
    """All `total` programs of up to that `size`, or with a `seed`, an even sample of `taken`."""

    size: int
    total: int
    taken: int
    seed: int | None = None

    def shares(self) -> list["Share"]:
        number = -(-self.taken // _PER_SHARE)
        number += number % 2 * (self.taken > _PER_FILE)  # Most machines have an even number of cores.
        return [Share(self, self.taken * n // number, self.taken * (n + 1) // number) for n in range(number)]


class Share(NamedTuple):
    enumeration: Enumeration
    start: int
    stop: int


def space_for(compiler: Compiler, size: int) -> Space:
    features = compiler.features | {EMITTED} if compiler.emitted else compiler.features
    return space_of(compiler.adapter.language, features, size, compiler.flow_errors)


def sweep(compiler: Compiler, shares: Sequence[Share]) -> list[Swept]:
    return [_sweep(compiler, share) for share in shares]


def _sweep(compiler: Compiler, share: Share) -> Swept:
    space, seed = space_for(compiler, share.enumeration.size), share.enumeration.seed
    turns = range(share.start, share.stop)
    members = [space.member(number) for number in (turns if seed is None else space.drawn(turns, seed))]
    files = [members[first : first + _PER_FILE] for first in range(0, len(members), _PER_FILE)]
    answers = _answers(compiler, space, files)
    counts: Counter[str] = Counter()
    odd: list[Member] = []
    valid: list[Member] = []
    departures: list[Suspect] = []
    for file in files:
        # Where daverify cannot tell, each program gets a proof of its own, which says why.
        rejected = rejected_lines(space.pack(file), (), compiler.flow_errors)
        agreed = {}
        for line, member in enumerate(file, 2):
            is_invalid = line in (rejected or ())
            if rejected is None or answers[member.number].status is not _AGREEING[is_invalid]:
                odd.append(member)
                continue
            agreed[member] = is_invalid
            if compiler.emitted and not is_invalid:
                valid.append(member)
            else:
                counts[Outcome.INVALID if is_invalid else Outcome.VALID] += 1
        departures += _departing(compiler, space, agreed)

    # In a file of its own, a program's errors have lines to compare.
    programs = {member.number: space.program(member) for member in odd}
    again = [number for number in programs if answers[number].status in _AGREEING]
    answers |= zip(again, compiler.compile([programs[number] for number in again]), strict=True)
    not_compared = Tally()
    suspects: list[Suspect] = []
    judged = judge_all(compiler, list(programs.values()), [answers[number] for number in programs])
    built = [space.program(member) for member in valid]
    for program, emitted in zip(built, faults_of(compiler, built), strict=True):
        judged.append(with_emitted(compiler, Screened(program.origin, Outcome.VALID), program, emitted))
    for member, screened in zip([*odd, *valid], judged, strict=True):
        departures += screened.departures
        if screened.suspects:
            first = screened.suspects[0]
            suspects.append(first if is_unchecked_read(compiler, first) else _described(first, member))
            continue
        counts[screened.outcome] += 1
        if screened.outcome not in (Outcome.VALID, Outcome.INVALID):
            said = re.sub(r"^line \d+(?:, column \d+)?: ", "", screened.detail)
            reason = screened.outcome + re.sub(r"\d+", "", said)  # The names of variables hold numbers.
            detail = f"{said} in {on_one_line(member.text)}".lstrip()
            not_compared.add(reason, screened._replace(detail=detail))
    return Swept(dict(counts), not_compared, _merged(suspects), smallest_of_each(departures))


def on_one_line(text: str) -> str:
    return " ".join(text.replace("~", "").split())


def _departing(compiler: Compiler, space: Space, agreed: Mapping[Member, bool]) -> Iterator[Suspect]:
    """`agreed` tells of each member of a file whether the compiler and daverify both reject it."""
    members = [member for member in agreed if may_depart(space.language, member.text)]
    demanded = standard_lines(compiler, space.pack(members)) if members else None
    for line, member in enumerate(members, 2):
        if demanded is None or (line in demanded) != agreed[member]:
            yield from departures_in(compiler, space.program(member))


def _answers(compiler: Compiler, space: Space, files: Sequence[Sequence[Member]]) -> dict[int, Answer]:
    """By each member's number. What spoils its file or its process is cornered by splitting them."""
    answers: dict[int, Answer] = {}
    pending = [list(files)]
    while pending:
        batch = pending.pop()
        if len(batch) == 1 and len(batch[0]) == 1:
            answers[batch[0][0].number] = compiler.compile_alone(space.program(batch[0][0]))
            continue
        before = len(answers)
        crashed: list[Sequence[Member]] = []
        others: list[Sequence[Member]] = []
        by_file = compiler.errors_by_program([space.pack([*file, _CANARY]) for file in [[], *batch]])
        if by_file is None:
            answers |= {member.number: Answer(Status.ACCEPTED) for file in batch for member in file}
            continue
        first, *printed = by_file
        for file, errors in zip(batch, printed, strict=True):
            if not any(error.topic == CRASH for error in errors):
                answers |= _settled(file, errors)
                others += filter(None, [[member for member in file if member.number not in answers]])
            elif len(file) == 1:
                answers[file[0].number] = Answer(Status.CRASH, errors)
            else:  # A compiler that names the file will name the member, once each has a file.
                crashed += [[member] for member in file]
        is_cut_short = not crashed and _is_analysed([], first) and others == batch[len(batch) - len(others) :]
        if others and is_cut_short:  # It went through the files in order, so the next one stopped it.
            pending += filter(None, [others[1:], [[member] for member in others[0]]])
        elif crashed or len(answers) > before:
            rest = crashed + others
            pending += [rest[start : start + _MOST_FILES] for start in range(0, len(rest), _MOST_FILES)]
        else:
            pending += _halves(others) if len(others) > 1 else [[half] for half in _halves(others[0])]
    return answers


def _halves(items: Sequence[_Item]) -> list[list[_Item]]:
    return [list(items[: len(items) // 2]), list(items[len(items) // 2 :])]


def _is_analysed(file: Sequence[Member], errors: Sequence[CompilerError]) -> bool:
    return any(error.topic == UNASSIGNED and error.line == len(file) + 2 for error in errors)


def _settled(file: Sequence[Member], errors: Sequence[CompilerError]) -> dict[int, Answer]:
    by_line: dict[int, list[CompilerError]] = defaultdict(list)
    for error in errors:
        by_line[error.line].append(error)
    is_analysed = _is_analysed(file, errors)
    answers = {}
    for line, member in enumerate(file, 2):
        # Beside an error that is compared, another one is mostly its consequence.
        own = [error for error in by_line[line] if error.topic in _COMPARED] or by_line[line]
        answer = Answer(status_of(own), own)
        if is_analysed or answer.status is Status.UNRELATED:
            answers[member.number] = answer
    return answers


def _described(suspect: Suspect, member: Member) -> Suspect:
    if suspect.kind == CRASH:
        return suspect
    if suspect.kind == MISCOMPILES:
        return suspect._replace(constructs=tuple(sorted({*" ".join(member.constructs).split()})))
    found = explain(suspect.program, (), suspect.kind, suspect.topic)
    constructs = {found.basis, *found.partners, *" ".join(member.constructs).split()}
    return suspect._replace(change=(*found.changes, "")[0], constructs=tuple(sorted(constructs)))


def _merged(suspects: Iterable[Suspect]) -> list[Suspect]:
    """The smallest of those that are alike, with their count. Smaller ones come first."""
    alike: dict[object, Suspect] = {}
    for one in sorted(
        suspects, key=lambda one: (len(one.constructs), len(one.program.text), one.program.text)
    ):
        first = alike.setdefault(
            key := (one.kind, one.topic, one.change, one.constructs), one._replace(programs=0)
        )
        alike[key] = first._replace(programs=first.programs + one.programs)
    return list(alike.values())


def representatives(suspects: Iterable[Suspect]) -> list[Suspect]:
    """Those worth reducing. Each also counts the programs that it stands for."""
    chosen: list[Suspect] = []
    for suspect in _merged(suspects):
        index = next(_standing_for(suspect, chosen), None)
        if index is None:
            chosen.append(suspect)
        else:
            chosen[index] = chosen[index]._replace(programs=chosen[index].programs + suspect.programs)
    return chosen


def _standing_for(suspect: Suspect, chosen: Sequence[Suspect]) -> Iterator[int]:
    """One with the same explanation and a part of its constructs, or any once that has enough forms."""
    related = [n for n, one in enumerate(chosen) if one.change == suspect.change]
    for n in related:
        one = chosen[n]
        if (one.kind, one.topic) == (suspect.kind, suspect.topic) and {*one.constructs} <= {
            *suspect.constructs
        }:
            yield n
    if suspect.change and len(related) >= _FORMS_PER_CHANGE:
        yield related[0]
