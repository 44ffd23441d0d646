"""Proves each method of a program, and writes one certificate per method.

Exit code: 0 all proved, 1 a method rejected, 2 bad usage or an unreadable file, 3 a method unknown.
"""

import argparse
import sys
from pathlib import Path

from daverify.certificate.store import Store
from daverify.cli.inputs import open_pipeline, read_inputs
from daverify.cli.options import UsageError, add_method_option, add_program_options, add_worker_options
from daverify.program.pipeline import FileOutcome
from daverify.proof.results import FileError
from daverify.report.run import Entry, Run
from daverify.report.terminal import Style
from daverify.report.text import render_text
from daverify.source.discovery import SourceFile

EXAMPLES = """
daverify prove Parser.cs
daverify prove src -D 'NET8_0;TRACE' --exclude Generated --out proofs
daverify prove App.csproj --format sarif > daverify.sarif
daverify prove Paper.java --rules schirmer
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("paths", metavar="PATH", nargs="+", help="a .cs, .java or .csproj file, or a folder")
    add("--out", metavar="DIR", default="certificates", help="where certificates go (default: %(default)s)")
    add("--format", choices=["text", "json", "sarif"], default="text", help="of the results (default: text)")
    add_program_options(parser)
    add_method_option(parser)
    add(
        "--redundant-initialisers",
        "--redundant-initializers",
        action="store_true",
        help="note each initialiser that no path reads",
    )
    add_worker_options(parser)
    add("--no-cache", dest="cache", action="store_false", help="neither read nor write the cache")


def run(options: argparse.Namespace) -> int:
    inputs = read_inputs(options.paths, options)
    store = Store(Path(options.out), [file.label for file in inputs.files])
    entries: dict[str, list[Entry]] = {}
    errors = list(inputs.errors)
    with open_pipeline(inputs, options, "proving") as pipeline:
        for file, outcome in pipeline.prove():
            entries[file.label] = _store(store, file, outcome, errors)
    ordered = [entry for file in inputs.files for entry in entries[file.label]]
    if options.method and not ordered and not errors:
        raise UsageError(f"no method matches {', '.join(options.method)}")
    results = Run(len(inputs.files), ordered, sorted(errors))
    print(_render(results, options.format))
    return results.exit_code()


def _store(store: Store, file: SourceFile, outcome: FileOutcome, errors: list[FileError]) -> list[Entry]:
    if isinstance(outcome, FileError):
        errors.append(outcome)
        outcome = []
    certificates = [(r, None) if isinstance(r, str) else (r.name, r.certificate) for r in outcome]
    paths: list[str | None] = [None] * len(outcome)
    try:
        paths = list(store.replace(file.label, file.sha256, certificates))
    except OSError as error:
        cause = f"{error.strerror}: {error.filename}" if error.filename else error.strerror or str(error)
        errors.append(FileError(file.shown, 1, 1, f"cannot write its certificates: {cause}"))
    chosen = [
        (result, path) for result, path in zip(outcome, paths, strict=True) if not isinstance(result, str)
    ]
    # The texts are on disk now, and a large corpus would not fit in memory with them.
    return [Entry(file.shown, result._replace(certificate=""), path) for result, path in chosen]


def _render(outcome: Run, output_format: str) -> str:
    if output_format == "json":
        from daverify.report.json import render_json

        return render_json(outcome)
    if output_format == "sarif":
        from daverify.report.sarif import render_sarif

        return render_sarif(outcome)
    return "\n".join(render_text(outcome, Style(sys.stdout)))
