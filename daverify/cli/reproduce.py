"""`prove --reproduce`: puts the programs on disk."""

import re
import sys
from pathlib import Path

from daverify.builds.model import Plan
from daverify.cli.options import UsageError
from daverify.program.run import Run
from daverify.report.excerpts import note_line
from daverify.report.programs import MARK, faults_of, files_of
from daverify.report.terminal import Style, plural, safe
from daverify.source.storage import check_own, delete_own, write_own

_SUFFIXES = (".cs", ".java", ".args", ".rsp", ".csproj", ".json")


def _is_marked(head: bytes) -> bool:
    return MARK.encode() in head[:80]


def write_programs(folder: Path, plan: Plan, run: Run) -> None:
    """What an earlier run wrote there is replaced. No other file is touched."""
    files, style, count = dict[Path, str](), Style(sys.stderr), 0
    by_name = {(each.language, each.name): each for each in plan.compilations}
    for own in run.compilations:
        shown = {each.shown for each in own.sources}
        faults = faults_of(
            [each for each in run.entries if each.compilation == own.name and each.file in shown]
        )
        for file, program in faults:
            if program.obstacle:
                place = f"{file}({program.line},{program.column})"
                print(
                    note_line(place, f"no program shows this fault, since {program.obstacle}", style),
                    file=sys.stderr,
                )
        if faults := [each for each in faults if not each.program.obstacle]:
            name = (
                re.sub(r"\W+", "_", f"{own.language} {own.name}".strip()) if len(run.compilations) > 1 else ""
            )
            compilations = [own, *[by_name[own.language, each] for each in own.references]]
            files |= {
                folder / name / path: text for path, text in files_of(compilations, run.entries, faults)
            }
            count += len(faults)
    if run.errors and not files:  # The programs of an earlier run may be all that there is.
        return
    try:
        _replace(folder, files)
    except OSError as error:
        raise UsageError(f"cannot write the programs: {error}") from None
    print(f"wrote {plural(count, 'program')} to {safe(str(folder))}", file=sys.stderr)


def _replace(folder: Path, files: dict[Path, str]) -> None:
    for path in files:
        check_own(path, _is_marked)
    for path in folder.rglob("*"):
        if path.suffix in _SUFFIXES and path not in files:
            delete_own(path, _is_marked)
    for path, text in files.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        write_own(path, text.encode(errors="replace"), _is_marked)
