"""The user's list of causes that do not count as findings."""

import codecs
import re
from collections.abc import Iterable, Sequence, Set
from pathlib import Path

from daverify.audit.compilers.adapter import AuditError
from daverify.audit.findings.causes import DEPARTURE, RULE, Cause
from daverify.audit.findings.compare import ACCEPTS_INVALID, CRASH, MISCOMPILES, REJECTS_VALID
from daverify.source.discovery import read_bytes
from daverify.source.storage import write_named
from daverify.source.text import Source

NAME = re.compile(
    rf"(?:{ACCEPTS_INVALID}|{REJECTS_VALID}|{CRASH}|{MISCOMPILES}|{RULE}|{DEPARTURE})\.[a-z0-9+-]+"
)
_HEADER = b"# Known findings of `daverify audit`, one cause a line. A comment may follow each.\n"
_WIDE_ENCODINGS = {codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}


def read_baseline(path: Path) -> set[str]:
    try:
        lines = Source(path.name, read_bytes(str(path))).text.splitlines()
    except OSError as error:
        raise AuditError(f"cannot read the baseline {path}: {error.strerror or error}") from None
    names = {line.partition("#")[0].strip(): number for number, line in enumerate(lines, 1)}
    for name, number in names.items():
        if name and not NAME.fullmatch(name):
            raise AuditError(
                f"{path}({number}): expected the name of a cause, such as {REJECTS_VALID}.finally+goto"
            )
    return names.keys() - {""}


def extend_baseline(path: Path, causes: Sequence[Cause], known: Set[str], inputs: Iterable[str]) -> None:
    """Adds the names that are not `known`. Every byte that is there stays, and so does a link to the file."""
    before = read_bytes(str(path)) if path.exists() else _HEADER
    encoding = _WIDE_ENCODINGS.get(before[:2], "ascii")
    newline = "\r\n" if "\r\n".encode(encoding) in before else "\n"
    names = dict.fromkeys(name for cause in causes for name in cause.names if name not in known)
    is_open = bool(before) and not before.endswith("\n".encode(encoding))
    added = newline * is_open + "".join(name + newline for name in names)
    if names or not path.exists():
        write_named(path.resolve(), before + added.encode(encoding), inputs)
