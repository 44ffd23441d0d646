"""Proves a program and packs sources, certificates, their hashes and the checker into one ZIP file.

Unpacked, `python check.py` checks it with nothing but PyYAML. The exit code is that of `prove`. If a file
cannot be read, no archive is written.
"""

import argparse
import sys
from pathlib import Path

from daverify.certificate.archive import build_archive, is_archive
from daverify.certificate.store import file_names, folder_names
from daverify.cli.inputs import open_pipeline, read_inputs
from daverify.cli.options import UsageError, add_program_options, add_worker_options
from daverify.proof.results import FileError, MethodResult
from daverify.report.run import Entry, Run
from daverify.report.terminal import Style, safe
from daverify.report.text import render_text, summary
from daverify.source.storage import check_named, check_own, write_named

EXAMPLES = """
daverify archive src --out artifact.zip
python -m zipfile -e artifact.zip artifact && python artifact/check.py
"""
_USUAL_NAME = "artifact.zip"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paths", metavar="PATH", nargs="+", help="a .cs, .java or .csproj file, or a folder")
    parser.add_argument("--out", metavar="FILE", help=f"the archive (default: {_USUAL_NAME})")
    add_program_options(parser)
    add_worker_options(parser)


def run(options: argparse.Namespace) -> int:
    inputs = read_inputs(options.paths, options)
    out = Path(options.out or _USUAL_NAME)
    read = [*options.paths, *options.facts, *(file.shown for file in inputs.files)]
    check_named(out, read)
    if not options.out:
        check_own(out, is_archive)
    with open_pipeline(inputs, options, "proving") as pipeline:
        outcomes = {file.label: outcome for file, outcome in pipeline.prove()}
    folders = folder_names(file.label for file in inputs.files)
    contents, entries, errors = {}, [], list(inputs.errors)
    for file in inputs.files:
        if isinstance(outcome := outcomes[file.label], FileError):
            errors.append(outcome)
            continue
        if not file.label.isprintable():
            errors.append(FileError(file.shown, 1, 1, "a manifest cannot list this name: rename the file"))
        methods = [result for result in outcome if isinstance(result, MethodResult)]
        contents[f"sources/{file.label}"] = file.data
        for method, name in zip(methods, file_names(method.name for method in methods), strict=True):
            contents[f"certificates/{folders[file.label]}/{name}"] = method.certificate.encode()
            entries.append(Entry(file.shown, method, None))
    results = Run(len(inputs.files), entries, sorted(errors))
    if not errors:
        if not entries:
            raise UsageError("the sources have no method, so there is nothing to archive")
        write_named(out, build_archive(contents, inputs.settings.facts, summary(results)), read)
    print("\n".join(render_text(results, Style(sys.stdout))), end="")
    print("; no archive was written" if errors else safe(f"; wrote {options.out or out}"))
    return results.exit_code()
