"""What a run says about methods and files. Lines and columns are physical, and count from 1."""

from typing import Literal, NamedTuple

Verdict = Literal["proved", "rejected", "unknown"]


class Step(NamedTuple):
    """One turn that a path takes, in source terms."""

    line: int
    column: int
    text: str


class Diagnostic(NamedTuple):
    """An offending read, exit or store, with the path that leads to it."""

    line: int
    column: int
    code: str
    variable: str
    message: str
    source_line: str
    path: tuple[Step, ...] = ()


class Note(NamedTuple):
    """A redundant initialiser. Deleting the text from the first position up to the second removes it."""

    line: int
    column: int
    end_line: int
    end_column: int
    variable: str

    @property
    def message(self) -> str:
        return f"no path reads the initial value of '{self.variable}'"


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


class FileError(NamedTuple):
    file: str
    line: int
    column: int
    message: str
