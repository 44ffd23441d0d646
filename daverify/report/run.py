"""The outcome of `prove`, which each output format presents in its own way."""

from collections import Counter
from typing import NamedTuple

from daverify.proof.results import FileError, MethodResult


class Entry(NamedTuple):
    """`certificate` is the path that it was written to."""

    file: str
    method: MethodResult
    certificate: str | None


class Run(NamedTuple):
    files: int
    entries: list[Entry]
    errors: list[FileError]

    def verdicts(self) -> Counter[str]:
        return Counter(entry.method.verdict for entry in self.entries)

    def exit_code(self) -> int:
        verdicts = self.verdicts()
        return 2 if self.errors else 1 if verdicts["rejected"] else 3 if verdicts["unknown"] else 0
