"""What a run says about methods and files. Lines and columns are physical, and count from 1."""

from typing import Literal, NamedTuple

Verdict = Literal["proved", "rejected", "unknown"]
AtRunTime = Literal["possible", "impossible", "undecided"]
PLACEHOLDER_READ = "placeholder-read"


class Inputs(dict[str, str]):
    """Parameter names to source text. It has a hash, so that the diagnostic that holds it has one."""

    def __hash__(self) -> int:  # type: ignore[override]
        return hash(frozenset(self.items()))


class Step(NamedTuple):
    """One turn that a path takes, in source terms."""

    line: int
    column: int
    text: str


class Diagnostic(NamedTuple):
    """An offending read, exit or store, with the path that leads to it.

    `at_run_time` says whether it can really happen, `run_time_reason` why, and `inputs` with which values.
    """

    line: int
    column: int
    code: str
    variable: str
    message: str
    source_line: str
    path: tuple[Step, ...] = ()
    at_run_time: AtRunTime | None = None
    run_time_reason: str | None = None
    inputs: Inputs | None = None
    # In compiled code: its offset in the IL, and the file that its line is in. The line is 0 without a PDB.
    offset: int | None = None
    source_file: str | None = None


class Note(NamedTuple):
    """A redundant initialiser. Deleting the text from the first position up to the second removes it.

    With a `code`, it is instead a read that the compiler only warns of, and `warning` is the message.
    """

    line: int
    column: int
    end_line: int
    end_column: int
    variable: str
    code: str = ""
    warning: str = ""

    @property
    def message(self) -> str:
        return self.warning or f"no path reads the initial value of '{self.variable}'"


class MethodResult(NamedTuple):
    name: str
    line: int
    end_line: int
    verdict: Verdict
    reason: str | None
    diagnostics: tuple[Diagnostic, ...]
    notes: tuple[Note, ...]
    assumptions: tuple[str, ...]
    certificate: str
    # Running out of time says nothing about the next run, so such a result is not cached.
    repeatable: bool = True
    # The line, column and message of each error that makes the body invalid code.
    damage: tuple[tuple[int, int, str], ...] = ()
    # For `--reproduce`, as plain tuples.
    reproduction: tuple[object, ...] = ()
    # Of a compiled method, if a PDB names it.
    source_file: str | None = None


class FileError(NamedTuple):
    file: str
    line: int
    column: int
    message: str
