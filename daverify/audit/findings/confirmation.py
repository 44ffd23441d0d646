"""The second stage: reduce each suspect, and have the compiler repeat its mistake on the program alone.

A finding is always *outright*: one side accepts the whole program and the other rejects it. A difference that
lasts only beside another error is how the compiler recovers from that error, and counts as masked.
"""

from collections.abc import Callable, Sequence
from functools import cache, cached_property

from daverify.audit.compilers.compiler import Answer, Compiler, Status
from daverify.audit.compilers.probes import invalid_program
from daverify.audit.findings.compare import (
    ACCEPTS_INVALID,
    CRASH,
    MISCOMPILES,
    Mismatch,
    is_valid,
    mismatches,
)
from daverify.audit.findings.constructs import constructs_of
from daverify.audit.findings.legality import Legality
from daverify.audit.findings.miscompilation import reduce_miscompiled
from daverify.audit.findings.models.explain import STANDARD, Explanation, explain, lookalikes_of
from daverify.audit.findings.records import Finding, Outcome, Reduced, Suspect
from daverify.audit.findings.type_errors import with_type_errors_apart
from daverify.audit.findings.versions import older_rules_explain
from daverify.audit.program import Program
from daverify.audit.reduce.search import run_together, search
from daverify.audit.syntax import Tree
from daverify.audit.verdicts import verdicts
from daverify.source.text import SourceError

# For a crash that shows only when a program is compiled alone.
_MOST_LONE_PROCESSES = 300


class _SameMismatch:
    """The suspect's kind of mismatch in the suspect's method, and outright from the first time that it is."""

    def __init__(self, suspect: Suspect, compiler: Compiler) -> None:
        self._suspect = suspect
        self._compiler = compiler
        self._legality = Legality(suspect.program, compiler.symbols)
        self._outright: dict[str, bool] = {}
        self.is_outright = False

    def holds(self, program: Program, answer: Answer) -> bool:
        return (
            self.mismatch(program, answer) is not None
            and self._legality.allows(program)
            and self._is_same_fault(program)
        )

    def _is_same_fault(self, program: Program) -> bool:
        """Without this, a search would often end at a smaller program of another bug."""
        if self._suspect.change is None:
            return True
        found = self._explain(program)
        if self._suspect.change:
            return self._suspect.change in found.changes and {*found.partners} <= {*self._original.partners}
        return not found.changes and found.basis == self._original.basis

    def _explain(self, program: Program) -> Explanation:
        return explain(program, self._compiler.symbols, self._suspect.kind, self._suspect.topic)

    @cached_property
    def _original(self) -> Explanation:
        return self._explain(self._suspect.program)

    def adopt(self, program: Program, answer: Answer) -> None:
        self.is_outright = self._outright[program.text]
        self._outright.clear()

    def mismatch(self, program: Program, answer: Answer) -> Mismatch | None:
        suspect = self._suspect
        accepts = suspect.kind == ACCEPTS_INVALID
        try:
            answer = with_type_errors_apart(program, answer)
            # Most candidates fail here, which saves their proof.
            if answer.status is not (Status.ACCEPTED if accepts else Status.REJECTED) and (
                self.is_outright or not accepts or answer.status is not Status.REJECTED
            ):
                return None
            methods = verdicts(program, self._compiler.symbols, self._compiler.flow_errors)
        except SourceError:
            return None
        outright = not answer.errors if accepts else is_valid(methods)
        if self.is_outright and not outright:
            return None
        for mismatch in mismatches(methods, answer.errors):
            is_same = (mismatch.kind, mismatch.topic, mismatch.method_name) == (
                suspect.kind,
                suspect.topic,
                suspect.method,
            )
            if is_same and not older_rules_explain(mismatch, program, self._compiler):
                self._outright[program.text] = outright
                return mismatch
        return None


class _SameCrash:
    """The same crash, on a program that stays valid if it was."""

    def __init__(self, suspect: Suspect, compiler: Compiler) -> None:
        self._signature = suspect.topic
        self._compiler = compiler
        self._legality = Legality(suspect.program, compiler.symbols)
        self._verdicts = {"proved", *self._verdicts_of(suspect.program)}
        self._processes_left = _MOST_LONE_PROCESSES
        # After an error in any program of a batch, some compilers generate no code, and so do not crash.
        invalid = invalid_program(suspect.program.language)
        self._shows_in_batch = self._is_same(compiler.compile([invalid, suspect.program])[-1])

    def holds(self, program: Program, answer: Answer) -> bool:
        return self._is_same(answer) and self._is_fit(program)

    def adopt(self, program: Program, answer: Answer) -> None:
        """A crash has nothing more to demand."""

    def compile(self, programs: list[Program]) -> list[Answer]:
        """Each candidate that crashes costs a process, so a round ends at its first."""
        answers = {program: Answer(Status.UNRELATED) for program in programs}
        fit = list(filter(self._is_fit, programs)) if self._processes_left else []
        if self._shows_in_batch:
            answers |= zip(fit, self._compiler.compile(fit, self._signature), strict=True)
            return [answers[program] for program in programs]
        answers |= dict.fromkeys(fit, Answer(Status.SKIPPED))
        for program in fit[: self._processes_left]:
            self._processes_left -= 1
            answers[program] = self._compiler.compile_alone(program)
            if self._is_same(answers[program]):
                break
        return [answers[program] for program in programs]

    def _is_same(self, answer: Answer) -> bool:
        return answer.status is Status.CRASH and self._compiler.crash_signature(answer) == self._signature

    def _is_fit(self, program: Program) -> bool:
        try:
            return self._verdicts_of(program) <= self._verdicts and self._legality.allows(program)
        except SourceError:
            return False

    def _verdicts_of(self, program: Program) -> set[str]:
        return {method.verdict for method in verdicts(program, self._compiler.symbols)}


def reduce_and_confirm(compiler: Compiler, suspects: Sequence[Suspect]) -> list[Reduced]:
    miscompiled = [one for one in suspects if one.kind == MISCOMPILES]
    rest = [one for one in suspects if one.kind != MISCOMPILES]
    results = dict(zip(miscompiled, reduce_miscompiled(compiler, miscompiled), strict=True))
    results |= zip(rest, _reduce_and_confirm(compiler, rest), strict=True)
    return [results[one] for one in suspects]


def _reduce_and_confirm(compiler: Compiler, suspects: Sequence[Suspect]) -> list[Reduced]:
    others = [one for one in suspects if one.kind != CRASH]
    searches = [
        search(one.program, one.line, _SameMismatch(one, compiler), compiler.symbols) for one in others
    ]
    smallest = dict(zip(others, run_together(searches, compiler.compile), strict=True))
    alone = cache(compiler.compile_alone)
    results = []
    for suspect in suspects:
        program = smallest.get(suspect, suspect.program)
        if (answer := alone(program._replace(origin=""))).status is Status.CRASH:
            program = _smallest_crash(compiler, Suspect(program, CRASH, compiler.crash_signature(answer)))
        reduced = _confirm(compiler, suspect, program, alone)
        if reduced.outcome is Outcome.UNCONFIRMED and program != suspect.program:
            # Sharing a process misled the search. The program may still be a finding as it came.
            reduced = _confirm(compiler, suspect, suspect.program, alone)
        results.append(reduced)
    return results


def _smallest_crash(compiler: Compiler, crash: Suspect) -> Program:
    goal = _SameCrash(crash, compiler)
    return run_together([search(crash.program, 0, goal, compiler.symbols)], goal.compile)[0]


def _confirm(
    compiler: Compiler, suspect: Suspect, program: Program, alone: Callable[[Program], Answer]
) -> Reduced:
    answer = alone(program._replace(origin=""))
    kind, topic, variable, line = CRASH, "", "", 0
    explanation = Explanation(STANDARD)  # Every program is either valid or an error to report.
    if answer.status is Status.CRASH:
        topic = compiler.crash_signature(answer)
    else:
        goal = _SameMismatch(suspect, compiler)
        mismatch = goal.mismatch(program, answer)
        if mismatch is None:
            return Reduced(Outcome.TIMEOUT if answer.status is Status.TIMEOUT else Outcome.UNCONFIRMED)
        goal.adopt(program, answer)
        if not goal.is_outright:
            return Reduced(Outcome.MASKED)
        kind, topic, method, variable, line = mismatch
        if method and method.assumptions:
            # Reduction could not remove an outside name, and the compiler knows more about it than we do.
            return Reduced(Outcome.UNKNOWN)
        explanation = explain(program, compiler.symbols, kind, topic)
    constructs = constructs_of(Tree(program, compiler.symbols), line)
    said = answer.output, answer.exit_status
    basis, changes, partners = explanation
    lookalikes = tuple(lookalikes_of(changes, program, kind, topic).items())
    finding = Finding(
        kind, topic, constructs, variable, line, *said, program, suspect.program, basis, changes, partners
    )
    vague = compiler.vague_signatures(program, answer) if kind == CRASH else ()
    finding = finding._replace(programs=suspect.programs, vague_topics=vague, lookalikes=lookalikes)
    return Reduced(Outcome.DIFFERS, finding)
