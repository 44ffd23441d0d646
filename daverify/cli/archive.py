"""Packs a program with its proofs, or the folder of an audit, into one ZIP file with a checker.

Unpacked, `python check.py` checks it with nothing but PyYAML. The exit code is that of `prove`. No archive is
written if a file cannot be read at all, or if the archive would fail the checks in its own README.
"""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from daverify.analyses.assignment.document import NOTHING_TO_TRACK
from daverify.analyses.assignment.results import FileError
from daverify.analyses.fields.results import InitialisationResult
from daverify.audit.compilers.adapter import AuditError
from daverify.audit.output.packing import FINDINGS, pack_audits, runs_in
from daverify.builds.disk import recording_probes
from daverify.builds.licences import licence_files
from daverify.builds.model import Plan
from daverify.builds.packing import EXTENTS, SOURCES, Extent, pack, sources_of, with_whole_build
from daverify.certificate.archive.zipping import is_archive
from daverify.certificate.places import OF_INITIALISATION, file_names, place_folders
from daverify.checker.check import counted_apart
from daverify.cli.inputs import files_read, open_pipeline, read_inputs
from daverify.cli.options import (
    PATH_HELP,
    UsageError,
    add_compiled_option,
    add_fields_option,
    add_program_options,
    add_worker_options,
)
from daverify.cli.publishing import (
    Draft,
    FailedCheckError,
    add_citation_options,
    citation_of,
    first_that_checks,
)
from daverify.program.reading import Reading
from daverify.program.reuse import Results
from daverify.program.run import Entry, Run, complete, entries_of, places
from daverify.program.settings import Settings
from daverify.report.terminal import Style, safe
from daverify.report.text import render_text, summary
from daverify.source.discovery import label_of, read_bytes
from daverify.source.storage import check_kind, check_named, check_own, write_named

EXAMPLES = """
daverify archive src --out artifact.zip
daverify archive . --title 'Proofs for Shop' --author 'The Shop project' --license MIT
daverify archive findings --out audit.zip
python -m zipfile -e artifact.zip artifact && python artifact/check.py
"""
_USUAL_NAME = "artifact.zip"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paths", metavar="PATH", nargs="+", help=f"{PATH_HELP}; or the folder of an audit")
    parser.add_argument("--out", metavar="FILE", help=f"the archive (default: {_USUAL_NAME})")
    add_citation_options(parser)
    add_compiled_option(parser)
    add_fields_option(parser)
    add_program_options(parser)
    add_worker_options(parser)


def run(options: argparse.Namespace) -> int:
    audits = [runs_in(Path(path)) for path in options.paths]
    try:
        return (
            _of_audits([run for runs in audits for run in runs], options)
            if all(audits)
            else _of_program(options)
        )
    except (AuditError, FailedCheckError) as error:
        raise UsageError(f"no archive was written: {error}") from None


def _output(options: argparse.Namespace, read: Sequence[str]) -> Path:
    out = Path(options.out or _USUAL_NAME)
    check_named(out, read)
    if not options.out:
        check_own(out, is_archive)
    check_kind(out, (".zip",), is_archive)
    return out


def _of_audits(runs: Sequence[Path], options: argparse.Namespace) -> int:
    out, citation = _output(options, ()), citation_of(options)
    files, said, compilers, index = pack_audits(list(dict.fromkeys(runs)))
    check = ["check", FINDINGS, "--source", FINDINGS] * any(name.endswith(".yaml") for name in files)
    draft = Draft("An audit of definite assignment", said, files, {"Compilers": compilers}, check, index)
    write_named(out, first_that_checks([draft], citation, options.jobs)[1], ())
    print(safe(f"{said}; wrote {out}"))
    return 0


def _of_program(options: argparse.Namespace) -> int:
    with recording_probes() as found:
        request, plan, settings = read_inputs(options.paths, options)
    plan, probed = with_whole_build(request, plan, found)
    read = [*options.paths, *files_read(plan, options)]
    out, citation = _output(options, read), citation_of(options)
    results, contents, damage = _prove(plan, settings, options)
    apart = counted_apart(sum(text.endswith(NOTHING_TO_TRACK.encode()) for text in contents.values()))
    if not (contents or results.errors):
        raise UsageError("the sources have no method, so there is nothing to archive")
    print("\n".join(render_text(results, Style(sys.stdout))), end=apart, flush=True)
    if set(results.errors) - damage:
        print("; no archive was written")
        return results.exit_code()

    labels = [label for label in sources_of(plan) if not label.startswith("../")]
    licences = {name: read_bytes(str(path)) for name, path in licence_files(Path(plan.root), labels).items()}
    facts = {f"facts/{number}.txt": data for number, data in enumerate(settings.facts, 1)}

    def draft(extent: Extent) -> Draft:
        packed = pack(request, plan, probed, extent)
        absent = "not needed to check it" if extent.is_sealed else "needed to rebuild some graphs"
        lists = _gaps(results, plan) | {
            f"Read from outside, not included, and {absent}": packed.absent,
            "Empty here, since the build only asks whether they exist": sorted({*packed.empty} - {*licences}),
            "With absolute paths made relative": packed.rewritten,
        }
        check = ["check", "certificates", "--source", SOURCES, *packed.options]
        check += [word for name in facts for word in ("--facts", name)]
        files = packed.files | licences | facts | contents
        return Draft("Definite-assignment certificates", summary(results) + apart, files, lists, check)

    try:
        number, data = first_that_checks(map(draft, EXTENTS), citation, options.jobs)
        write_named(out, data, read)
    except (FailedCheckError, OSError):
        print()
        raise
    print(safe(f"; wrote {options.out or out}"), flush=True)
    notes = {
        "the sources have no licence file, so the archive has none for them": not licences,
        "some verdicts need libraries from outside the root, so the archive holds those too: "
        "see that their licences allow that": EXTENTS[number].outside_libraries,
        "a reviewer needs the libraries that its README names to rebuild the graphs": not EXTENTS[
            number
        ].is_sealed,
    }
    for note in filter(notes.get, notes):
        print(f"daverify: note: {note}", file=sys.stderr)
    return results.exit_code()


def _gaps(results: Run, plan: Plan) -> dict[str, list[str]]:
    """With paths from the root, so that they tell nothing of the author's machine."""

    def shown(file: str) -> str:
        label = label_of(file, plan.root)
        return Path(label).name if label.startswith("../") else label

    return {
        "Bodies with a syntax error, whose methods are unknown": [
            f"{shown(error.file)}({error.line},{error.column}): {error.message}" for error in results.errors
        ],
        "Left out": sorted(
            {f"{shown(each.file)}: {each.reason.replace(plan.root, '.')}" for each in results.left_out}
        ),
    }


def _prove(
    plan: Plan, settings: Settings, options: argparse.Namespace
) -> tuple[Run, dict[str, bytes], set[FileError]]:
    """Also the certificates by their names in the archive, and the errors that cost only a body."""
    folders = place_folders(places(plan.compilations))
    contents: dict[str, bytes] = {}

    def keep(reading: Reading, results: Results, errors: list[FileError]) -> list[Entry]:
        entries = entries_of(reading, results, errors)
        folder = folders[reading.file.label, reading.compilation]
        for entry, name in zip(entries, file_names(entry.method.name for entry in entries), strict=True):
            contents[f"certificates/{folder}/{name}"] = entry.method.certificate.encode()
        return entries

    def keep_fields(reading: Reading, results: Sequence[InitialisationResult | str], _: object) -> list[None]:
        folder = folders[reading.file.label, reading.compilation]
        chosen = [each for each in results if not isinstance(each, str)]
        for result, name in zip(
            chosen, file_names((each.name for each in chosen), OF_INITIALISATION), strict=True
        ):
            contents[f"certificates/{folder}/{name}"] = result.certificate.encode()
        return [None] * len(results)

    with open_pipeline(plan.compilations, settings, options, "proving") as pipeline:
        results = complete(plan, pipeline, keep, keep_fields)
    damage = {FileError(each.file, *error) for each in results.entries for error in each.method.damage}
    return results, contents, damage | pipeline.damage
