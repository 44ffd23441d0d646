"""Writes a finished run into its folder, in place of the last run of the same programs."""

import json
from collections.abc import Mapping, Set
from contextlib import suppress
from pathlib import Path

from daverify.audit.causes import NAME
from daverify.audit.output.folder import finding_files
from daverify.audit.output.summary import as_json, as_markdown
from daverify.audit.output.table import rule_table
from daverify.audit.run import Audit
from daverify.source.storage import write_atomically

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
    _write(folder, files)
    for path in [folder / name for name in earlier - files.keys()]:
        with suppress(OSError):  # A folder that holds a file of the user's stays.
            path.unlink()
            path.parent.rmdir()
    results = json.dumps(as_json(audit, Path(), known), indent=1) + "\n"
    _write(folder, {_WRITTEN: "\n".join(files), _RESULTS: results, "summary.md": as_markdown(audit, known)})
    if folder.name.endswith(f"-{SUITE}"):
        _write(folder.parent, {"rules.md": rule_table(sorted(folder.parent.glob(f"*-{SUITE}/{_RESULTS}")))})


def _earlier_files(folder: Path) -> set[str]:
    path = folder / _WRITTEN
    names = path.read_text("utf-8", "replace").splitlines() if path.is_file() else []
    return {
        name for name in names if NAME.fullmatch(Path(name).parent.as_posix()) and _is_inside(folder, name)
    }


def _is_inside(folder: Path, name: str) -> bool:
    return (folder / name).parent.resolve().is_relative_to(folder.resolve())


def _write(folder: Path, files: Mapping[str, str]) -> None:
    for name, text in files.items():
        path = folder / name
        if not _is_inside(folder, name):
            raise OSError(f"{path.parent} is a link that leaves the output folder")
        path.parent.mkdir(exist_ok=True)
        write_atomically(path, text.encode(errors="replace"))
        if path.suffix == ".sh":
            path.chmod(path.stat().st_mode | 0o111)
