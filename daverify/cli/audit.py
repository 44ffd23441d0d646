"""Compares a compiler with the proofs, and reduces and documents each disagreement.

The programs are the files in PATH and those of --generate, or else the built-in suite.
An interrupted run goes on where it stopped when the same command is given again.
Exit code: 0 no disagreement, 1 a disagreement, 2 bad usage, an unreadable file or no working compiler.
"""

import argparse
import hashlib
import json
import os
import sys
from functools import partial
from pathlib import Path

from daverify.audit.compilers.adapter import BUILT_IN, AuditError, load_adapter
from daverify.audit.compilers.selftest import prepare_compiler
from daverify.audit.findings.causes import extend_baseline, read_baseline
from daverify.audit.findings.records import Outcome, Screened
from daverify.audit.findings.screening import Generated
from daverify.audit.generate.sources import program_of, suite
from daverify.audit.journal import Journal
from daverify.audit.output.store import SUITE, store
from daverify.audit.output.summary import as_json, as_text
from daverify.audit.program import SUFFIXES, Program
from daverify.audit.run import Auditor, journal_key
from daverify.cli.options import UsageError, add_symbol_option, add_worker_options, positive, seconds
from daverify.report.terminal import Style, safe
from daverify.source.discovery import absolute, default_root, find_sources
from daverify.source.limits import with_deep_stack
from daverify.workers.pool import open_workers, usable_cores

EXAMPLES = """
daverify audit --compiler mcs
daverify audit --compiler ecj --generate 1000 --seed 7
daverify audit --compiler csc --command 'dotnet csc.dll' Parser.cs
daverify audit --compiler ours.toml --generate 5000 --baseline known.txt
"""
_MOST_GENERATED = 1_000_000


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("paths", metavar="PATH", nargs="*", help="a .cs or .java file, or a folder")
    add("--compiler", metavar="NAME", required=True, help=f"{', '.join(BUILT_IN)}, or a TOML config file")
    add("--command", metavar="CMD", help="the compiler's executable, with any arguments of its own")
    add("--generate", metavar="N", type=positive, help="audit N generated programs")
    add("--seed", metavar="S", type=int, help="of the generated programs (default: 0)")
    add("--out", metavar="DIR", default="findings", help="where findings go (default: %(default)s)")
    add("--format", choices=["text", "json"], default="text", help="of the results (default: text)")
    add("--baseline", metavar="FILE", help="known causes, which do not count as findings")
    add("--update-baseline", action="store_true", help="add this run's causes to the baseline")
    add_symbol_option(parser)
    add("--exclude", metavar="GLOB", action="append", default=[], help="leave out matching files and folders")
    add(
        "--timeout",
        metavar="SECONDS",
        type=seconds,
        default=30.0,
        help="time for one compiler process (default: %(default)g)",
    )
    add_worker_options(parser)


def run(options: argparse.Namespace) -> int:
    if options.update_baseline and not options.baseline:
        raise UsageError("--update-baseline needs --baseline FILE")
    if options.seed is not None and not options.generate:
        raise UsageError("--seed needs --generate N")
    if (options.generate or 0) > _MOST_GENERATED:
        raise UsageError(f"--generate takes at most {_MOST_GENERATED:,}: use several seeds")
    try:
        return _audit(options)
    except AuditError as error:
        raise UsageError(str(error)) from None


def _audit(options: argparse.Namespace) -> int:
    adapter = load_adapter(options.compiler)
    baseline = Path(options.baseline) if options.baseline else None
    is_new = baseline is None or (options.update_baseline and not baseline.exists())
    known = read_baseline(baseline) if baseline and not is_new else set()
    files, unreadable = _files(options, adapter.language)
    generated = [Generated(options.seed or 0, number) for number in range(options.generate or 0)]
    items: list[Program | Generated] = [*(files if options.paths or generated else suite(adapter.language))]
    items += generated
    if not items and not unreadable:
        raise UsageError(f"no {SUFFIXES[adapter.language]} file in {', '.join(options.paths) or 'the suite'}")
    compiler = prepare_compiler(adapter, options.command, options.timeout, sorted(set(options.symbols)))

    folder = Path(options.out) / f"{adapter.name}-{_run_name(options)}"
    folder.mkdir(parents=True, exist_ok=True)
    journal = Journal(folder / "journal.jsonl", journal_key(compiler, items))
    with open_workers(options.jobs, options.scheduler) as workers:
        auditor = Auditor(compiler, workers, options.jobs or usable_cores(), journal, bool(options.scheduler))
        audit = auditor.audit(items, related=len(files))
    audit.programs += unreadable
    if baseline and options.update_baseline:
        extend_baseline(baseline, audit.causes, known)
        known |= {cause.name for cause in audit.causes}
    with_deep_stack(partial(store, audit, folder, known))
    journal.finish()

    if options.format == "json":
        print(json.dumps(as_json(audit, folder, known), indent=1))
    else:
        print("\n".join(as_text(audit, folder, known, Style(sys.stdout))))
    failures = [one for one in audit.programs if one.outcome is Outcome.UNREADABLE]
    for failure in failures:
        print(safe(f"daverify: error: {failure.origin}: {failure.detail}"), file=sys.stderr)
    return 2 if failures else int(any(cause.name not in known for cause in audit.causes))


def _files(options: argparse.Namespace, language: str) -> tuple[list[Program], list[Screened]]:
    if not options.paths:
        return [], []
    found, problems = find_sources(options.paths, default_root(options.paths), options.exclude)
    # A walk that comes upon the output folder would take earlier findings for the user's files.
    out = absolute(options.out)
    if not any(absolute(path).is_relative_to(out) for path in options.paths):
        found = [file for file in found if not absolute(file.shown).is_relative_to(out)]
    files = [program_of(file.shown, file.data) for file in found if file.language == language]
    return files, [Screened(shown, Outcome.UNREADABLE, message) for shown, message in problems]


def _run_name(options: argparse.Namespace) -> str:
    """Runs on different programs share an output folder without replacing each other."""
    parts = []
    if options.paths:
        named = b"\0".join(os.fsencode(Path(path)) for path in sorted(options.paths))
        parts.append(f"files-{hashlib.sha256(named).hexdigest()[:6]}")
    if options.generate:
        parts.append(f"{options.generate}-seed{options.seed or 0}")
    return "-".join(parts) or SUITE
