"""A whole audit: screen every program, reduce every suspect, group the findings."""

import hashlib
import sys
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any, TypeVar

from daverify.audit.compilers.adapter import AuditError
from daverify.audit.compilers.compiler import Compiler
from daverify.audit.compilers.probes import SELF_TEST, invalid_program
from daverify.audit.compilers.selftest import require_same_here
from daverify.audit.findings.causes import Cause, group, group_departures
from daverify.audit.findings.compare import CRASH, MISCOMPILES
from daverify.audit.findings.confirmation import reduce_and_confirm
from daverify.audit.findings.departures import reduce_departures, smallest_of_each
from daverify.audit.findings.dirty_stack import harm_on_dirty_stack
from daverify.audit.findings.harm import Harm, harm_of
from daverify.audit.findings.records import Outcome, Reduced, Screened, Suspect, Swept, Tally
from daverify.audit.findings.screening import Generated, is_unchecked_read, screen
from daverify.audit.findings.sweep import Enumeration, on_one_line, representatives, sweep
from daverify.audit.generate.merge import join
from daverify.audit.journal import Journal
from daverify.audit.program import Program
from daverify.program.workers.base import WorkerLost, Workers
from daverify.report.progress import Progress
from daverify.source.limits import with_deep_stack
from daverify.version import __version__

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")

# Large enough that starting a compiler is a small part of a task, small enough to lose to an interruption.
PROGRAMS_PER_TASK = 250
_SUSPECTS_PER_TASK = 40
_FORMS_TRIED = 4
_JOINED_WELL = (Outcome.VALID, Outcome.INVALID, Outcome.DIFFERS, Outcome.OLDER, Outcome.UNKNOWN)


@dataclass
class Audit:
    """`programs` have their final outcomes, in the order of the input.

    Enumerated programs are too many to list. `enumerated` counts them, and `examples` stand for those that
    were not compared. The `departures` from the standard are daverify's too, and are not known to do harm.
    """

    compiler: Compiler
    programs: list[Screened]
    causes: list[Cause]
    enumeration: Enumeration | None = None
    enumerated: Counter[Outcome] = field(default_factory=Counter)
    examples: list[Screened] = field(default_factory=list)
    departures: list[Cause] = field(default_factory=list)
    # In the user's programs: where only the standard's model differs, and no known departure says why.
    unexplained: list[Suspect] = field(default_factory=list)

    def counts(self) -> Counter[Outcome]:
        return Counter(program.outcome for program in self.programs) + self.enumerated


def journal_key(compiler: Compiler, items: Sequence[object]) -> str:
    """Covers all that the results depend on."""
    settings = (
        compiler.adapter,
        compiler.command,
        compiler.version,
        compiler.seconds,
        sorted(compiler.features),
        compiler.emitted,
    )
    return hashlib.sha256(ascii((__version__, settings, items)).encode()).hexdigest()[:16]


@dataclass
class Auditor:
    compiler: Compiler
    workers: Workers
    jobs: int
    journal: Journal
    is_remote: bool = False

    def audit(
        self,
        items: Sequence[Program | Generated],
        *,
        related: int = 0,
        enumeration: Enumeration | None = None,
    ) -> Audit:
        """The first `related` items are a user's files, which may need each other."""
        if not self.compiler.checks_reads:
            items = [*items, invalid_program(self.compiler.adapter.language)]
        screened = self._stage("comparing", screen, items, PROGRAMS_PER_TASK, Screened.from_json)
        files = [item for item in items[:related] if isinstance(item, Program)]
        screened[:related] = self._with_files_joined(files, screened[:related])
        shares = enumeration.shares() if enumeration else []
        swept = self._stage("enumerating", sweep, shares, 1, Swept.from_json)
        standing = representatives([suspect for share in swept for suspect in share.suspects])
        reduced = self._reduce([suspect for program in screened for suspect in program.suspects] + standing)
        programs = [_settled(one, [reduced[suspect] for suspect in one.suspects]) for one in screened]
        causes = group(one.finding for one in reduced.values() if one.finding)
        shared = [suspect for one in screened for suspect in one.departures]
        shared += [suspect for one in swept for suspect in one.departures]
        # The models lack some constructs of real code, so there a difference without a rule proves nothing.
        unexplained = [one for one in shared if not (one.change or one.program.is_generated)]
        departing = smallest_of_each(one for one in shared if one.change or one.program.is_generated)
        results = self._stage(
            "departures", reduce_departures, departing, _SUSPECTS_PER_TASK, Reduced.from_json
        )
        departures = group_departures(one.finding for one in results if one.finding)
        _show_harm(self.compiler, causes + departures)
        causes[:0] = [one for one in departures if one.does_harm]

        audit = Audit(self.compiler, programs, causes, enumeration)
        audit.unexplained = unexplained
        audit.departures = [one for one in departures if not one.does_harm]
        not_compared = Tally()
        for share in swept:
            audit.enumerated.update({Outcome(outcome): count for outcome, count in share.counts.items()})
            for reason, example in share.not_compared.items():
                not_compared.add(reason, example)
        audit.examples += not_compared.values()
        for suspect in standing:
            audit.enumerated[outcome := reduced[suspect].outcome] += suspect.programs
            if not reduced[suspect].finding:
                detail = f"{suspect.kind} in {on_one_line(suspect.program.text)}"
                audit.examples.append(Screened(suspect.program.origin, outcome, detail, (), suspect.programs))
        return audit

    def _reduce(self, suspects: list[Suspect]) -> dict[Suspect, Reduced]:
        worth = _worth_reducing(self.compiler, suspects)
        results = self._stage("reducing", reduce_and_confirm, worth, _SUSPECTS_PER_TASK, Reduced.from_json)
        reduced = dict(zip(worth, results, strict=True))
        by_cause = {_plain_cause(self.compiler, suspect): result for suspect, result in reduced.items()}
        for suspect in [one for one in suspects if one not in reduced]:
            outcome, finding = by_cause[_plain_cause(self.compiler, suspect)]
            reduced[suspect] = Reduced(
                outcome, finding and finding._replace(original=suspect.program, programs=suspect.programs)
            )
        return reduced

    def _with_files_joined(self, files: list[Program], screened: list[Screened]) -> list[Screened]:
        """If some files do not compile alone, but all of them do together, they are one program."""
        usable = [n for n, one in enumerate(screened) if one.outcome in (*_JOINED_WELL, Outcome.UNRELATED)]
        if len(usable) < 2 or all(screened[n].outcome is not Outcome.UNRELATED for n in usable):
            return screened
        joined = with_deep_stack(partial(join, [files[n] for n in usable], self.compiler.symbols))
        [together] = self._stage("joining", screen, [joined], 1, Screened.from_json)
        if together.outcome not in _JOINED_WELL:
            return screened
        replaced = set(usable)
        return [together, *[one for n, one in enumerate(screened) if n not in replaced]]

    def _stage(
        self,
        name: str,
        function: Callable[[Compiler, Sequence[_Item]], list[_Result]],
        items: Sequence[_Item],
        most_per_task: int,
        decode: Callable[[Any], _Result],
    ) -> list[_Result]:
        """The result for each item: from the journal, or else from the workers and into the journal."""
        results = self.journal.results(name, decode)
        waiting = [number for number in range(len(items)) if number not in results]
        work = partial(_run_task, function, self.compiler, self.is_remote)
        if results:
            print(f"{name}: resuming with {len(results)} of {len(items)} done", file=sys.stderr)
        with Progress(name, len(items)) as progress:
            progress.advance(len(results))
            for _ in range(2):  # A task whose worker died gets one more chance.
                tasks = [{n: items[n] for n in share} for share in self._shares(waiting, most_per_task)]
                for _, done in self.workers.run(work, tasks):
                    if not isinstance(done, WorkerLost):
                        self.journal.record(name, done)
                        results |= done
                        progress.advance(len(done))
                        if len(items) > most_per_task and not sys.stderr.isatty():  # A log has no bar.
                            print(f"{name}: {len(results)} of {len(items)}", file=sys.stderr)
                waiting = [number for number in waiting if number not in results]
        if waiting:
            raise AuditError("a worker died twice on the same programs (out of memory, or killed)")
        return [results[number] for number in range(len(items))]

    def _shares(self, numbers: list[int], most: int) -> list[list[int]]:
        """Equal shares, the same number of them for each worker."""
        rounds = -(-len(numbers) // (most * self.jobs))
        if most == 1:
            return [[number] for number in numbers]
        count = min(rounds * self.jobs, len(numbers))
        return [numbers[first::count] for first in range(count)]


def _run_task(
    function: Callable[[Compiler, Sequence[_Item]], list[_Result]],
    compiler: Compiler,
    is_remote: bool,
    task: dict[int, _Item],
) -> dict[int, _Result]:
    if is_remote:
        require_same_here(compiler)
    return dict(zip(task, function(compiler, list(task.values())), strict=True))


def _show_harm(compiler: Compiler, causes: list[Cause]) -> None:
    """A form that ends in a VerifyError becomes the cause's example."""
    tried = [form for cause in causes for form in cause.forms[:_FORMS_TRIED]]
    harms = with_deep_stack(partial(harm_of, compiler, tried))
    for cause in causes:
        forms = [form for form in cause.forms if form in harms and form.basis == cause.basis]
        if worst := next((form for form in forms if harms[form].is_verify_error), None):
            cause.findings.sort(key=lambda finding: finding != worst)
        cause.harm = harms.get(cause.example)
        if cause.example.kind == MISCOMPILES:
            _show_harm_of_code(compiler, cause)


def _show_harm_of_code(compiler: Compiler, cause: Cause) -> None:
    """The first program that goes wrong in a run becomes the cause's example."""
    if compiler.adapter.language == "java":
        cause.harm = Harm("verify-error", cause.example.output)
        return
    distinct = {finding.program.text: finding for finding in reversed(cause.findings)}
    for finding in sorted(distinct.values(), key=cause.findings.index)[: 2 * _FORMS_TRIED]:
        harm = harm_on_dirty_stack(compiler, finding.program, finding.configuration)
        cause.harm = cause.harm or harm
        if harm.is_shown:
            cause.findings.insert(0, cause.findings.pop(cause.findings.index(finding)))
            cause.harm = harm
            return


def _plain_cause(compiler: Compiler, suspect: Suspect) -> str | None:
    """The cause of a suspect that shows it unreduced, as a crash does in its message."""
    return suspect.topic if suspect.kind == CRASH or is_unchecked_read(compiler, suspect) else None


def _worth_reducing(compiler: Compiler, suspects: list[Suspect]) -> list[Suspect]:
    """Where the cause is plain, the self-test's program or the smallest is enough."""
    by_size = sorted(suspects, key=lambda one: (one.program.origin == SELF_TEST, -len(one.program.text)))
    smallest = {cause: one for one in by_size if (cause := _plain_cause(compiler, one))}
    return [*smallest.values(), *[one for one in suspects if not _plain_cause(compiler, one)]]


def _settled(program: Screened, results: list[Reduced]) -> Screened:
    if not results:
        return program
    if any(result.finding for result in results):
        return Screened(program.origin, Outcome.DIFFERS)
    first = program.suspects[0]
    return Screened(
        program.origin, results[0].outcome, f"line {first.line}: " * bool(first.line) + first.kind
    )
