"""Proves a program and packs sources, certificates, their hashes and the checker into one ZIP file.

Unpacked, `python check.py` checks it with nothing but PyYAML. The exit code is that of `prove`. If a file
cannot be read, no archive is written.
"""

import argparse
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from daverify.analyses.assignment.document import NOTHING_TO_TRACK
from daverify.analyses.assignment.results import FileError
from daverify.analyses.fields.results import InitialisationResult
from daverify.builds.model import Plan
from daverify.builds.plan import plan as make_plan
from daverify.certificate.archive import build_archive, is_archive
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
from daverify.program.reading import Reading
from daverify.program.reuse import Results
from daverify.program.run import Entry, complete, entries_of, places
from daverify.report.terminal import Style, safe
from daverify.report.text import render_text, summary
from daverify.source.discovery import SourceFile, absolute
from daverify.source.storage import check_kind, check_named, check_own, write_named

EXAMPLES = """
daverify archive src --out artifact.zip
python -m zipfile -e artifact.zip artifact && python artifact/check.py
"""
_USUAL_NAME = "artifact.zip"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paths", metavar="PATH", nargs="+", help=PATH_HELP)
    parser.add_argument("--out", metavar="FILE", help=f"the archive (default: {_USUAL_NAME})")
    add_compiled_option(parser)
    add_fields_option(parser)
    add_program_options(parser)
    add_worker_options(parser)


def run(options: argparse.Namespace) -> int:
    request, plan, settings = read_inputs(options.paths, options)
    if not options.root and (above := [label for label in _sources(plan) if label.startswith("../")]):
        # The archive has to hold the projects that these refer to.
        root = os.path.commonpath([plan.root, *(absolute(Path(plan.root, label)).parent for label in above)])
        plan = make_plan(request._replace(root=root))
    out = Path(options.out or _USUAL_NAME)
    sources = _sources(plan)
    libraries = list(dict.fromkeys(path for one in plan.compilations for path in one.libraries))
    read = [*options.paths, *files_read(plan, options)]
    check_named(out, read)
    if not options.out:
        check_own(out, is_archive)
    check_kind(out, (".zip",), is_archive)
    folders = place_folders(places(plan.compilations))
    contents = {
        f"sources/{label}": file.data for label, file in sources.items() if not label.startswith("../")
    }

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
    inside, references, outside = _other_inputs(plan, libraries, options.references)
    outside += [label for label in sources if label.startswith("../")]
    contents = inside | references | contents
    results.errors.extend(
        FileError(name.partition("/")[2], 1, 1, "a manifest cannot list this name: rename the file")
        for name in contents
        if not name.isprintable() and not name.startswith("certificates/")
    )
    texts = [one.method.certificate for one in results.entries]
    texts += [one.result.certificate for one in results.initialisations or ()]
    apart = counted_apart(sum(text.endswith(NOTHING_TO_TRACK) for text in texts))
    if not results.errors:
        if not texts:
            raise UsageError("the sources have no method, so there is nothing to archive")
        write_named(out, build_archive(contents, settings.facts, summary(results) + apart, outside), read)
    print("\n".join(render_text(results, Style(sys.stdout))), end=apart)
    print("; no archive was written" if results.errors else safe(f"; wrote {options.out or out}"))
    return results.exit_code()


def _sources(plan: Plan) -> dict[str, SourceFile]:
    return {file.label: file for one in plan.compilations for file in (*one.sources, *one.context)}


def _other_inputs(
    plan: Plan, libraries: list[str], named: list[str]
) -> tuple[dict[str, bytes], dict[str, bytes], list[str]]:
    """The build's files below the root, the libraries that the user named, and the names of all the rest."""
    inside, references, outside = dict[str, bytes](), dict[str, bytes](), list[str]()
    for path in map(absolute, [*plan.build_files, *libraries]):
        if not path.is_file():
            outside.append(path.name)
        elif any(path.is_relative_to(absolute(name)) for name in named):
            references[f"references/{len(references) + 1}/{path.name}"] = path.read_bytes()
        elif path.is_relative_to(plan.root):
            inside[f"sources/{path.relative_to(plan.root).as_posix()}"] = path.read_bytes()
        else:
            outside.append(path.name)
    return inside, references, sorted(set(outside))
