"""Proves each method of a program, and writes one certificate per method.

Exit code: 0 all proved, 1 something rejected, 2 bad usage or an unreadable file, 3 something unknown.
"""

import argparse
import sys
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from daverify.analyses.assignment.results import FileError
from daverify.analyses.fields.results import InitialisationResult
from daverify.certificate.store import Store
from daverify.cli.inputs import open_pipeline, read_inputs
from daverify.cli.options import (
    PATH_HELP,
    UsageError,
    add_compiled_option,
    add_fields_option,
    add_method_option,
    add_program_options,
    add_worker_options,
)
from daverify.program.reading import Reading
from daverify.program.reuse import Results
from daverify.program.run import Entry, Run, complete, places
from daverify.report.terminal import Style
from daverify.report.text import render_text
from daverify.source.cache import Cache
from daverify.source.discovery import absolute

EXAMPLES = """
daverify prove .
daverify prove . --fields --placeholders
daverify prove Parser.cs --flow-errors --no-certificates
daverify prove src -D 'NET8_0;TRACE' --exclude Generated --out proofs
daverify prove App.csproj --format sarif > daverify.sarif
daverify prove bin/Release/Shop.dll --skip-locals-init
daverify prove Paper.java --rules schirmer
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("paths", metavar="PATH", nargs="+", help=PATH_HELP)
    add("--out", metavar="DIR", default="certificates", help="where certificates go (default: %(default)s)")
    add(
        "--no-certificates",
        dest="certificates",
        action="store_false",
        help="prove the same, and write no certificate",
    )
    add("--format", choices=["text", "json", "sarif"], default="text", help="of the results (default: text)")
    add_compiled_option(parser)
    add_fields_option(parser)
    add("--placeholders", action="store_true", help="also find uses that fail on a local's initial null")
    add("--reproduce", metavar="DIR", help="write a program for each error that is possible at run time")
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
    if options.reproduce and (options.method or not options.run_time):
        raise UsageError("--reproduce needs the answers for all methods: drop --method and --no-run-time")
    request, plan, settings = read_inputs(options.paths, options)
    name = (plan.root, tuple(request)) if options.cache else None
    with open_pipeline(plan.compilations, settings, options, "proving", name) as pipeline:
        if options.certificates:
            store = Store(Path(options.out), Path(plan.root), places(plan.compilations), options.fields)
            results = complete(plan, pipeline, partial(_store, store), partial(_store_fields, store))
            store.remove_orphans([absolute(path) for path in options.paths], Cache(options.cache))
        else:
            results = complete(plan, pipeline)
    if options.method and not (results.entries or results.initialisations or results.errors):
        raise UsageError(f"no method matches {', '.join(options.method)}")
    print(_render(results, options.format))
    if options.reproduce:
        from daverify.cli.reproduce import write_programs

        write_programs(Path(options.reproduce), plan, results)
    return results.exit_code()


def _store(store: Store, reading: Reading, outcome: Results, errors: list[FileError]) -> list[Entry]:
    file = reading.file
    certificates = [(r, None) if isinstance(r, str) else (r.name, r.certificate) for r in outcome]
    paths: list[str | None] = [None] * len(outcome)
    try:
        if not outcome and any(error.file == file.shown for error in errors):
            store.keep_current(file.label, reading.compilation)
        else:
            paths = list(store.replace(file.label, reading.compilation, certificates))
    except OSError as error:
        errors.append(_unwritten(reading, error))
    # The texts are on disk now, and a large corpus would not fit in memory with them.
    return [
        Entry(file.shown, result._replace(certificate=""), path, reading.compilation)
        for result, path in zip(outcome, paths, strict=True)
        if not isinstance(result, str)
    ]


def _store_fields(
    store: Store, reading: Reading, results: Sequence[InitialisationResult | str], errors: list[FileError]
) -> Sequence[str | None]:
    certificates = [(r, None) if isinstance(r, str) else (r.name, r.certificate) for r in results]
    try:
        return store.replace(reading.file.label, reading.compilation, certificates, of_fields=True)
    except OSError as error:
        errors.append(_unwritten(reading, error))
        return [None] * len(results)


def _unwritten(reading: Reading, error: OSError) -> FileError:
    cause = f"{error.strerror}: {error.filename}" if error.filename else error.strerror or str(error)
    return FileError(reading.file.shown, 1, 1, f"cannot write its certificates: {cause}")


def _render(outcome: Run, output_format: str) -> str:
    if output_format == "json":
        from daverify.report.json import render_json

        return render_json(outcome)
    if output_format == "sarif":
        from daverify.report.sarif import render_sarif

        return render_sarif(outcome)
    return "\n".join(render_text(outcome, Style(sys.stdout)))
