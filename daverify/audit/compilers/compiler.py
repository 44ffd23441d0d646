"""What a compiler makes of each program, with many programs to a process.

Silence about a program in a batch means "accepted" only if the compiler analysed it. Compilers stop after a
syntax error, cap their errors and crash, so every batch ends with a canary, a program with a known error.
If the canary goes unreported, the batch is tried again without the programs to blame, or in halves.
"""

import re
import sys
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from pathlib import Path
from typing import NamedTuple

from daverify.audit.compilers.adapter import CRASH, UNASSIGNED, UNRELATED, UNSUPPORTED, Adapter, CompilerError
from daverify.audit.compilers.probes import invalid_program
from daverify.audit.compilers.process import Finished, run_process
from daverify.audit.program import Program

# These keep a command line legal on Windows, and a batch far inside the time limit.
BATCH_PROGRAMS = 250 if sys.platform == "win32" else 600
_BATCH_CHARACTERS = 1_000_000
_KEPT_CHARACTERS = 100_000
_SLOT = re.compile(r"\baudit(\d+)(?:\.\w+|[/\\][^/\\]*)$")
_THROWN = re.compile(r"\b\w+(?:Exception|Error)\b")
_FRAME = re.compile(r"\bat (?:[\w.]+/)?([\w.$+`<>]+) ?\(")
# Unrelated bugs end in the same assertion or collection, so such a frame does not tell them apart.
_HELPER = re.compile(r"^(?:java|System)\.|\b(?:Assert|Debug)\.")
# A damaged data structure fails in whichever of its methods comes next, so only its class counts.
_UTILITY = re.compile(r".*\butil\.\w+")
_TRACE_LINES = 20
_PARTICULARS = re.compile(r"\(?[^\s(]*\.(?:cs|java)\b(?!\.)\S*|\baudit\d+\.?|0x[0-9a-fA-F]+|-?\d+")


class Status(Enum):
    ACCEPTED = "accepted"
    REJECTED = "rejected"
    UNSUPPORTED = "unsupported"
    UNRELATED = "unrelated"
    TIMEOUT = "time-out"
    CRASH = "crash"
    SKIPPED = "skipped"


class Answer(NamedTuple):
    """`REJECTED` means that all `errors` are about assignment. Only a program compiled alone has `output`."""

    status: Status
    errors: Sequence[CompilerError] = ()
    output: str = ""
    exit_status: int | None = None


@dataclass(frozen=True)
class Compiler:
    """An adapter that passed its self-test. `command` lacks only the files; `features` name probes."""

    adapter: Adapter
    command: tuple[str, ...]
    seconds: float
    symbols: tuple[str, ...] = ()
    start_seconds: float = 0
    version: str = ""
    version_command: tuple[str, ...] = ()
    language_version: int = 0
    features: frozenset[str] = frozenset()
    # Whether the code that it writes is checked too.
    emitted: bool = False
    # False for one that accepts the canary. Only a process without any error then settles what it accepts.
    checks_reads: bool = True
    # How many words of `command` name the compiler, with the arguments that the user gave it.
    own_words: int = 1
    # Those words for a reader, who is spared the references of an SDK.
    shown: tuple[str, ...] = ()

    @property
    def flow_errors(self) -> bool:
        return self.adapter.has_flow_errors

    def compile_alone(self, program: Program) -> Answer:
        """The program exactly as it is, in a process of its own."""
        status, output, _ = self._run({program.file_name: program.text}, self.seconds)
        if status is None:
            return Answer(Status.TIMEOUT, output=output[:_KEPT_CHARACTERS])
        errors = self.adapter.errors(output)
        verdict = status_of(errors)
        if verdict is not Status.UNSUPPORTED and self._died(status, output, errors):
            verdict = Status.CRASH
        return Answer(verdict, errors, output[:_KEPT_CHARACTERS], status)

    def compile(self, programs: Sequence[Program], until_crash: str | None = None) -> list[Answer]:
        """One answer for each program, in as few processes as give trustworthy ones.

        Once a crash has the signature `until_crash`, the programs without an answer are `SKIPPED`.
        """
        answers: dict[int, Answer] = {}
        texts = {n: text for n, program in enumerate(programs) if (text := program.isolated(f"audit{n}"))}
        pending = [[n] for n in range(len(programs)) if n not in texts] + list(_batches(texts))
        while pending:
            batch = pending.pop(0)
            if len(batch) == 1:
                settled = {batch[0]: self.compile_alone(programs[batch[0]])}
            else:
                settled = self._compile_batch({n: (programs[n].file_name, texts[n]) for n in batch})
            answers |= settled
            if until_crash in [
                self.crash_signature(one) for one in settled.values() if one.status is Status.CRASH
            ]:
                break
            rest = [n for n in batch if n not in settled]
            halves = [rest] if settled else [rest[: len(rest) // 2], rest[len(rest) // 2 :]]
            pending[:0] = filter(None, halves)
        return [answers.get(n, Answer(Status.SKIPPED)) for n in range(len(programs))]

    def _compile_batch(self, batch: Mapping[int, tuple[str, str]]) -> dict[int, Answer]:
        """The answers that this one process settles."""
        canary_slot = max(batch) + 1
        canary = invalid_program(self.adapter.language)
        slots = {**batch, canary_slot: (canary.file_name, canary.isolated(f"audit{canary_slot}") or "")}
        files = {_batch_path(n, *file): file[1] for n, file in slots.items()}
        # A slow batch is only split, so finding the program that hangs need not wait out the limit each time.
        patience = 1 + self.start_seconds * (5 + sum(map(len, files.values())) / 10_000)
        status, output, _ = self._run(files, min(patience, self.seconds))
        printed = [] if status is None else self.adapter.errors(output)
        if status is None or self._died(status, output, printed):
            return {}
        errors: dict[int, list[CompilerError]] = {n: [] for n in slots}
        for error in printed:
            slot = _SLOT.search(error.file)
            if slot is None or int(slot[1]) not in errors:
                return {}
            errors[int(slot[1])].append(error)
        analysed = any(error.topic == UNASSIGNED for error in errors[canary_slot])
        analysed |= not self.checks_reads and not printed
        answers = {n: Answer(status_of(errors[n]), errors[n]) for n in batch}
        blamed = (Status.CRASH, Status.UNSUPPORTED, Status.UNRELATED)
        return {n: answer for n, answer in answers.items() if analysed or answer.status in blamed}

    def errors_by_program(self, programs: Sequence[Program]) -> list[list[CompilerError]] | None:
        """What one process prints, however it ends. The caller must tell for itself what was analysed.

        None if a compiler that accepts the canary accepts them all.
        """
        texts = [program.isolated(f"audit{n}") or "" for n, program in enumerate(programs)]
        files = {_batch_path(n, programs[n].file_name, ""): text for n, text in enumerate(texts)}
        errors: list[list[CompilerError]] = [[] for _ in programs]
        status, output, _ = self._run(files, self.seconds)
        printed = self.adapter.errors(output)
        if not self.checks_reads and status == 0 and not printed:
            return None
        for error in printed:
            if (slot := _SLOT.search(error.file)) and int(slot[1]) < len(errors):
                errors[int(slot[1])].append(error)
        return errors

    def classes(self, programs: Sequence[Program]) -> Finished:
        """Compiles accepted Java programs. The classes of `programs[n]` are in the package auditN."""
        texts = {n: text for n, program in enumerate(programs) if (text := program.isolated(f"audit{n}"))}
        return self._classes({_batch_path(n, programs[n].file_name, text): text for n, text in texts.items()})

    def classes_alone(self, program: Program) -> Finished:
        return self._classes({program.file_name: program.text})

    def _classes(self, files: Mapping[str, str]) -> Finished:
        command = [*self.command, *self.adapter.class_arguments]
        at = command.index("-d") if "-d" in command else len(command)
        command[at : at + 2] = ["-d", "."]
        return run_process(command, files, self.seconds, self.adapter.environment, binaries={})

    def _died(self, status: int, output: str, errors: Sequence[CompilerError]) -> bool:
        """Whether the process failed in a way that none of its errors accounts for."""
        # Through a shell script, death by a signal arrives as 128 + its number. ecj exits 255 on any error.
        # Windows gives the code of the exception, which is large.
        if not 0 <= status <= 255 or 128 < status < 160 or (status != 0 and not errors):
            return True
        located = any(error.topic == CRASH for error in errors)
        return status != 0 and not located and bool(self.adapter.crash_lines(output))

    def crash_signature(self, answer: Answer, skips_helpers: bool = True) -> str:
        """What crashes of one cause share: the exception and its place, or the message without numbers."""
        lines = [error.message for error in answer.errors if error.topic == CRASH][:1]
        if not lines and (marked := self.adapter.crash_lines(answer.output)):
            # The marked line is often a stock phrase; the exception and its place follow it.
            lines = answer.output[answer.output.index(marked[0]) :].splitlines()[:_TRACE_LINES]
        if (frame := _FRAME.search(trace := " ".join(lines[:4]))) and (
            thrown := _THROWN.findall(trace, 0, frame.start())
        ):
            own = [place for place in _FRAME.findall(" ".join(lines)) if not _HELPER.search(place)]
            if not (own and skips_helpers):
                return f"{thrown[-1]} at {frame[1]}"
            utility = _UTILITY.match(own[0])
            return f"an exception in {utility[0]}" if utility else f"{thrown[-1]} at {own[0]}"
        text = _PARTICULARS.sub("", trace)
        return " ".join(text.split())[:300] or f"exit status {answer.exit_status} without diagnostics"

    def vague_signatures(self, program: Program, answer: Answer) -> tuple[str, ...]:
        """Those that older baselines list: by the topmost frame, with and without the adapter's `tracing`."""
        answers = [answer]
        if self.adapter.tracing:
            answers.append(replace(self, adapter=replace(self.adapter, tracing=())).compile_alone(program))
        return tuple(
            self.crash_signature(one, skips_helpers=False) for one in answers if one.status is Status.CRASH
        )

    def _run(self, files: Mapping[str, str], seconds: float) -> Finished:
        return run_process(self.command, files, seconds, self.adapter.environment + self.adapter.tracing)


def _batch_path(slot: int, file_name: str, text: str) -> str:
    """Some compilers print only a file's name, so that holds the slot, unless a public class fixes it."""
    suffix = Path(file_name).suffix.lower()
    return f"audit{slot}/{file_name}" if suffix == ".java" and "public" in text else f"audit{slot}{suffix}"


def status_of(errors: Sequence[CompilerError]) -> Status:
    topics = {error.topic for error in errors}
    if UNSUPPORTED in topics:  # Also if its parser then crashed: it never came to the analysis.
        return Status.UNSUPPORTED
    if CRASH in topics:
        return Status.CRASH
    if UNRELATED in topics:
        return Status.UNRELATED
    return Status.REJECTED if topics else Status.ACCEPTED


def _batches(texts: Mapping[int, str]) -> Iterator[list[int]]:
    batch: list[int] = []
    size = 0
    for n, text in texts.items():
        if batch and (len(batch) == BATCH_PROGRAMS or size + len(text) > _BATCH_CHARACTERS):
            yield batch
            batch, size = [], 0
        batch.append(n)
        size += len(text)
    if batch:
        yield batch
