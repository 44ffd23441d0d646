"""The folder that an audit wrote, as the contents of an archive."""

import json
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from daverify.audit.compilers.adapter import AuditError
from daverify.certificate.archive.markup import Html, link, table, tag
from daverify.certificate.archive.pages import INDEX
from daverify.report.terminal import plural
from daverify.source.discovery import read_bytes

FINDINGS = "findings"
_RESULTS = "results.json"


class PackedAudits(NamedTuple):
    """`compilers` has a line for each run, and `opening` starts the archive's index."""

    files: dict[str, bytes]
    summary: str
    compilers: list[str]
    opening: list[Html]


def runs_in(path: Path) -> list[Path]:
    """The folder itself if one run of an audit wrote it, and otherwise those in it."""
    folders = [path, *sorted(path.glob("*"))] if path.is_dir() else []
    return [folder for folder in folders if (folder / ".written").is_file()]


def pack_audits(runs: Sequence[Path]) -> PackedAudits:
    """Raises `AuditError` and `OSError`."""
    files, compilers, index, findings = dict[str, bytes](), list[str](), list[Html](), 0
    for run in runs:
        home = f"{FINDINGS}/{run.resolve().name}"
        if (run / "journal.jsonl").exists() or not (run / _RESULTS).is_file():
            raise AuditError(f"the audit in {run} is not finished: give its command again")
        if f"{home}/{_RESULTS}" in files:
            raise AuditError(f"two audits have a folder named {run.name}: rename one")
        files |= {f"{home}/{path.relative_to(run).as_posix()}": read_bytes(str(path)) for path in _kept(run)}
        try:
            results = json.loads(files[f"{home}/{_RESULTS}"])
            compiler = results["compiler"]
            compilers.append(", ".join(filter(None, map(compiler.get, ("name", "version", "system")))))
            index += _overview(home, compilers[-1], results)
            findings += len(results["findings"]) + len(results["known"])
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
            raise AuditError(f"{run / _RESULTS} is not as an audit writes it: {error!r}") from None
    summary = f"{plural(findings, 'finding')} in {plural(len(runs), 'audit')}"
    return PackedAudits(files, summary, compilers, index)


def _kept(run: Path) -> Iterator[Path]:
    """With the user's own notes and edits, but not with what `reproduce.sh` has compiled."""
    listed = (run / ".written").read_text("utf-8", "replace")
    for path in sorted([*run.glob("*"), *run.glob("*/*")]):
        name = path.relative_to(run).as_posix()
        is_compiled = path.suffix in (".class", ".dll", ".pdb") and f"  {name}\n" not in listed
        if path.is_file() and not (path.is_symlink() or is_compiled or "/." in f"/{name}"):
            yield path


def _overview(home: str, compiler: str, results: Any) -> list[Html]:
    counts = ", ".join(f"{count} {outcome}" for outcome, count in results["counts"].items() if count)
    rows = [
        [
            link(each["cause"], INDEX, f"{home}/{Path(each['report']).as_posix()}"),
            link(Path(each["file"]).name, INDEX, f"{home}/{Path(each['file']).as_posix()}"),
            each.get("basis", ""),
            str(each["programs"]),
            (each.get("harm") or {}).get("result", ""),
            (each.get("explanation") or {}).get("text", ""),
        ]
        for each in (*results["findings"], *results["known"], *results.get("departures", ()))
    ]
    head = ["Report", "Program", "Basis", "Programs", "Harm", "Changed rule"]
    return [
        tag("h2", compiler),
        tag(
            "p",
            f"{plural(results['programs'], 'program')}: {counts}. ",
            link("Summary", INDEX, f"{home}/summary.md"),
        ),
        table(head, rows) if rows else tag("p", "No finding."),
    ]
