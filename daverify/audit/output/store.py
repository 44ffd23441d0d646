"""Writes a finished run into its folder, in place of the last run of the same programs."""

import json
import sys
from collections.abc import Set
from contextlib import suppress
from pathlib import Path

from daverify.audit.findings.causes import NAME
from daverify.audit.output.folder import finding_files
from daverify.audit.output.summary import as_json, as_markdown
from daverify.audit.output.table import rule_table
from daverify.audit.run import Audit
from daverify.source.storage import ForeignFileError, Signature, delete_own, opening_with, write_own

SUITE = "suite"
_RESULTS = "results.json"
_WRITTEN = ".written"


def store(audit: Audit, folder: Path, known: Set[str]) -> None:
    files = {
        f"{cause.name}/{name}": text
        for cause in audit.causes
        for name, text in finding_files(cause, audit.compiler).items()
    }
    earlier = _earlier_files(folder)
    for name, text in files.items():
        _write(folder, name, text, _listed if name in earlier else text.encode(errors="replace").startswith)
    for path in [folder / name for name in earlier - files.keys()]:
        with suppress(OSError):  # A folder that holds a file of the user's stays.
            delete_own(path, _listed)
            path.parent.rmdir()
    results = json.dumps(as_json(audit, Path(), known), indent=1) + "\n"
    _write(folder, _WRITTEN, "\n".join(files), _listed)
    _write(folder, _RESULTS, results, opening_with(b'{\n "programs": '))
    _write(folder, "summary.md", as_markdown(audit, known), opening_with(b"# Audit of "))
    if folder.name.endswith(f"-{SUITE}"):
        table = rule_table(sorted(folder.parent.glob(f"*-{SUITE}/{_RESULTS}")))
        try:
            _write(folder.parent, "rules.md", table, opening_with(table.splitlines(True)[0].encode()))
        except ForeignFileError as error:
            print(f"daverify: note: {error}", file=sys.stderr)


def _listed(head: bytes) -> bool:
    """The last run's list of files says that it wrote this one."""
    return True


def _earlier_files(folder: Path) -> set[str]:
    path = folder / _WRITTEN
    names = path.read_text("utf-8", "replace").splitlines() if path.is_file() else []
    return {
        name for name in names if NAME.fullmatch(Path(name).parent.as_posix()) and _is_inside(folder, name)
    }


def _is_inside(folder: Path, name: str) -> bool:
    return (folder / name).parent.resolve().is_relative_to(folder.resolve())


def _write(folder: Path, name: str, text: str, signature: Signature) -> None:
    path = folder / name
    if not _is_inside(folder, name):
        raise OSError(f"{path.parent} is a link that leaves the output folder")
    path.parent.mkdir(exist_ok=True)
    write_own(path, text.encode(errors="replace"), signature)
    if path.suffix == ".sh":
        path.chmod(path.stat().st_mode | 0o111)
