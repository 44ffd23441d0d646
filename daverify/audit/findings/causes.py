"""Groups findings by cause, and sets aside the causes that a baseline lists."""

import hashlib
import re
from collections.abc import Iterable, Sequence, Set
from dataclasses import dataclass, field
from pathlib import Path

from daverify.audit.compilers.adapter import REASSIGNED, AuditError
from daverify.audit.findings.compare import ACCEPTS_INVALID, CRASH, REJECTS_VALID
from daverify.audit.findings.records import Finding
from daverify.source.discovery import read_bytes
from daverify.source.storage import write_named
from daverify.source.text import Source

NAME = re.compile(rf"(?:{ACCEPTS_INVALID}|{REJECTS_VALID}|{CRASH})\.[a-z0-9+-]+")
_BASELINE_HEADER = "# Known findings of `daverify audit`, one cause a line. A comment may follow each.\n"


@dataclass
class Cause:
    """`findings` are smallest first, and the first stands for them all."""

    name: str
    findings: list[Finding] = field(default_factory=list)

    @property
    def example(self) -> Finding:
        return self.findings[0]

    @property
    def origins(self) -> list[str]:
        return list(dict.fromkeys(finding.original.origin for finding in self.findings))


def cause_name(finding: Finding) -> str:
    """The same for every seed and every version of the compiler, as a baseline needs."""
    if finding.kind == CRASH:
        return f"{CRASH}.{hashlib.sha256(finding.topic.encode(errors='replace')).hexdigest()[:8]}"
    traits = set(finding.constructs)
    if finding.topic == REASSIGNED:
        traits = traits - {"final"} | {"second-store"}
    return f"{finding.kind}.{'+'.join(sorted(traits)) or 'plain'}"


def group(findings: Iterable[Finding]) -> list[Cause]:
    causes: dict[str, Cause] = {}
    for finding in sorted(findings, key=lambda one: (one.program.text.count("\n"), len(one.program.text))):
        name = cause_name(finding)
        causes.setdefault(name, Cause(name)).findings.append(finding)
    return sorted(causes.values(), key=lambda cause: cause.name)


def _text(path: Path) -> str:
    return Source(path.name, read_bytes(str(path))).text


def read_baseline(path: Path) -> set[str]:
    try:
        lines = _text(path).splitlines()
    except OSError as error:
        raise AuditError(f"cannot read the baseline {path}: {error.strerror or error}") from None
    names = {line.partition("#")[0].strip(): number for number, line in enumerate(lines, 1)}
    for name, number in names.items():
        if name and not NAME.fullmatch(name):
            raise AuditError(
                f"{path}({number}): expected the name of a cause, such as {REJECTS_VALID}.finally+goto"
            )
    return names.keys() - {""}


def extend_baseline(path: Path, causes: Sequence[Cause], known: Set[str]) -> None:
    """Adds the causes that are not `known`. The lines that are there stay, with their comments."""
    before = _text(path).rstrip("\n") + "\n" if path.exists() else _BASELINE_HEADER
    added = "".join(f"{cause.name}\n" for cause in causes if cause.name not in known)
    path.parent.mkdir(parents=True, exist_ok=True)
    write_named(path, (before + added).encode(), ())
